string_interpolation: true
