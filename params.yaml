# Full scale: the papers' populations and generations, with their number of runs and never under 30.
# Each experiment has a section, which its notebook in analysis/<study>/ describes.
# `&name` marks settings that `*name` uses again. params.quick.yaml lists what --quick changes.
# The `readings` experiments settle what a paper leaves open, on seeds that no result uses.

barbosa2002:
  apm:
    seed: 2002
    runs: 30
    problem_names: &g_suite [G1, G2, G3, G4, G5, G6, G7, G8, G9, G10, G11]
    generations: {experiment1: 5000, experiment2: 20000, experiment3: 5000}
    ga: &apm_ga
      population: 70
      bits: 25
      crossover_rate: 0.8
      crossover_shares: [0.2, 0.4, 0.4]
      mutation_rate: 0.03
      selection: {scheme: rank, pressure: 4, sampling: roulette}
      elitism: best-feasible
      elite_mutant: true
    plain_reading: &apm_plain
      selection: {scheme: rank, pressure: 2, sampling: roulette}
      elitism: best
      elite_mutant: false
  decoder:
    seed: 2002
    runs: 30
    problem_names: *g_suite
    generations: {experiment1: 5000, experiment2: 20000, experiment3: 5000}
    ga: &decoder_ga
      population: 70
      bits: 25
      crossover_rate: 0.9
      crossover_shares: [1, 0, 0]
      mutation_rate: 0.005
      final_mutation_rate: 0.00005
      mutation_decay: 4
      selection: {scheme: proportional, scaling: linear, factor: 3, sampling: universal}
      elitism: none
    decoder: {subintervals: 20, samples: 10000000}
  problems:
    seed: 2002
    ga: *apm_ga
    problem1: {runs: 50, population: 50, generations: [50], bits: 20}
    problem2: {runs: 30, population: 70, generations: [1000, 5000, 20000], bits: 25}
    problem3: {runs: 30, population: 250, generations: [100], bits: 25}
    problem4_coarse: {runs: 50, population: 80, generations: [500], bits: 10}
    problem4_fine: {runs: 50, population: 80, generations: [500, 4000], bits: 30}
    rivals3: {weight: 1000, generations: 1000, patience: 50}
    weights4: [1, 10, 1000, 1000000]
  readings:
    seed: 1
    runs: 5
    generations: 5000
    apm_problems: [G1, G4, G5, G7, G10, G11]
    apm_ga: *apm_ga
    apm_readings:
      pressure 2, best: *apm_plain
      pressure 2, best feasible: {selection: {scheme: rank, pressure: 2, sampling: roulette}}
      pressure 4, best: {elitism: best}
      pressure 4, best feasible: {}
    decoder_problems: [G4, G6, G7, G9]
    decoder_ga: *decoder_ga
    decoder_readings:
      sigma 2, roulette: {selection: {scheme: proportional, scaling: sigma, factor: 2, sampling: roulette}}
      linear 2, roulette: {selection: {scheme: proportional, scaling: linear, factor: 2, sampling: roulette}}
      linear 3, universal: {}

michalewicz2000:
  shares:
    seed: 2000
    samples: 10000000
  sweeps:
    seed: 2000
    runs: 100
    weight: 10
    ea: &steady_state
      population: 100
      operator_shares: [0.5, 0.15, 0.35]
      boundary: wrap
      patience: 10000
      tolerance: 1e-3
    base: {n: 2, w: 10, lam: 1.0, alpha: 0.9/sqrt(n), beta: 0.1, mu: 0.1, permutation: axes}
    values:
      n: [1, 2, 3, 4, 5, 6]
      w: [1, 2, 3, 5, 7, 10, 15, 20, 25, 30]
      lam: [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1]
      alpha: [0, 0.02, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7071]
      beta: [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1]
      mu: [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1]
  penalties:
    seed: 2000
    runs: 250
    ea: *steady_state
    generator: &penalty_study
      {n: 5, w: 10, lam: 0.2, alpha: 0.9/sqrt(n), beta: 0.5, mu: 0.1, permutation: axes}
    weights: [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.75, 1, 1.25, 1.5, 2, 3, 4, 6, 20, 100, 10000]
    fewer_weights: [0.2, 0.4, 0.6, 1, 3, 20, 10000]
    plain_reading: {permutation: cells, boundary: clip}
    dynamic_weight: 10
    dynamic_generations: 20000
  readings:
    seed: 1
    runs: 60
    weight: 100
    ea: *steady_state
    generator: *penalty_study
    permutations: [axes, cells]
    boundaries: [wrap, reflect, clip]
