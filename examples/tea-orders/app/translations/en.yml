en:
  orders:
    errors:
      email: This is no email address
      tea: Name a tea
      cups: Order from 1 to %{most} cups
    cups:
      one: one cup
      other: "%{count} cups"
