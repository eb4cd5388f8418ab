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
  rivals: {runs: 2, generations: 30}
  readings: {runs: 2, generations: 100}

michalewicz2000:
  shares: {samples: 100000}
  sweeps: {runs: 4}
  penalties: {runs: 4}
  readings: {runs: 4}
  features: {runs: 3, max_evals: 2000}

koziel1998:
  versions:
    runs: 2
    generations: {G6: 60, G7: 60, G9: 60, G10: 60, G2: 60, G3: 60}
  readings: {runs: 2, cases: {G6: {generations: 60}, G9: {generations: 60}}}

michalewicz1994:
  cases: {runs: 3, colville_generations: 300}
  long: {runs: 2, generations: [500, 1000]}
  extensions: {runs: 3, sizes: [10, 50], size_generations: 100}
  readings: {runs: 2, generations: {case6: 300}}

kato2008:
  systems: {runs: 2, genocop: {generations: 200}, moves: 8, basepoints: 3, basepoint_runs: 2, variant_runs: 2}
  readings: {runs: 2, genocop: {generations: 200}, moves: [4, 8], problem6_runs: 2}
