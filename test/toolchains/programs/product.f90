program product
  real(8) :: a(2, 2) = reshape([1, 2, 3, 4], [2, 2])
  print '(A, F6.1)', 'sum', sum(matmul(a, a))
end program
