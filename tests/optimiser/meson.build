optimiser_test_lib = static_library('optimiser-test', 'sw-optimiser-test.c',
  dependencies: solver_test_dep,
)

foreach name : ['optimum', 'packing', 'search', 'start']
  test(name,
    executable('test-' + name, 'test-' + name + '.c',
      link_with: optimiser_test_lib,
      dependencies: solver_test_dep,
    ),
    protocol: 'tap', env: test_env, suite: 'optimiser', timeout: 300,
  )
endforeach
