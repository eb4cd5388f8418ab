# What `--quick` changes in params.yaml: enough to run every stage, too little to judge a paper.

barbosa2002:
  apm:
    runs: 3
    generations: &short {experiment1: 100, experiment2: 400, experiment3: 100}
  decoder:
    runs: 3
    generations: *short
    decoder: {samples: 2000000}
  problems:
    problem1: {runs: 3}
    problem2: {runs: 3, generations: [20, 100, 400]}
    problem3: {runs: 3}
    problem4_coarse: {runs: 3, generations: [50]}
    problem4_fine: {runs: 3, generations: [50, 400]}
  readings: {runs: 2, generations: 100}

michalewicz2000:
  shares: {samples: 100000}
  sweeps: {runs: 4}
  penalties: {runs: 4}
  readings: {runs: 4}
