name: order
properties:
  - name: email
    type: string
  - name: tea
    type: string
  - name: cups
    type: integer
