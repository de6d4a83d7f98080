format: 1
title: Sparse gamma from clusters of adapting cells (Kilpatrick and Ermentrout 2011)
description: The defaults are Fig 1B, where four clusters take turns.

parameters:
  n_exc: {value: 200, min: 1, integer: true, description: Number of excitatory cells}
  n_inh: {value: 40, min: 1, integer: true, description: Number of inhibitory cells}
  i_exc: {value: 3, unit: uA/cm2, description: Drive of excitatory cells}
  i_inh: {value: 0, unit: uA/cm2, description: Drive of inhibitory cells}
  sigma_exc: {value: 0.4, unit: mV/sqrt(ms), min: 0, description: Noise in excitatory cells}
  sigma_inh: {value: 0.05, unit: mV/sqrt(ms), min: 0, description: Noise in inhibitory cells}
  tau_ca: {value: 80, unit: ms, min: 0, description: Decay of calcium}
  g_ahp: {value: 0.5, unit: mS/cm2, min: 0, description: Calcium-activated potassium conductance}
  k_d: {value: 1, min: 0, description: Calcium at which that conductance is half open}
  p_exc_to_exc: {value: 0.02, min: 0, max: 1, description: Probability of a synapse from exc to exc}
  p_exc_to_inh: {value: 0.8, min: 0, max: 1, description: Probability of a synapse from exc to inh}
  p_inh_to_exc: {value: 0.8, min: 0, max: 1, description: Probability of a synapse from inh to exc}
  p_inh_to_inh: {value: 0.1, min: 0, max: 1, description: Probability of a synapse from inh to inh}
  g_exc: {value: 1, unit: mS/cm2, min: 0, description: Excitatory weight times n_exc}
  g_inh: {value: 1, unit: mS/cm2, min: 0, description: Inhibitory weight times n_inh}
  duration: {value: 2000, unit: ms, description: Length of the run}
  dt: {value: 0.01, unit: ms, description: Step}
  seed: {value: 1, description: "Fixes wiring, initial state and noise"}

populations:
  exc:
    size: n_exc
    cell: kilpatrick2011/traub_exc
    constants: {tau_ca: tau_ca, g_ahp: g_ahp, k_d: k_d}
    drive: i_exc
    initial:
      v: uniform(-75, -60)
      c: uniform(0, 0.5)
  inh:
    size: n_inh
    cell: kilpatrick2011/traub_inh
    drive: i_inh
    initial:
      v: uniform(-75, -60)

projections:
  exc_to_exc:
    from: exc
    to: exc
    wiring: {probability: p_exc_to_exc}
    self: true
    synapse: &excitation {type: graded, variable: s, tolerance: 1e-9, reversal: 0}
    weight: g_exc/n_exc
  exc_to_inh:
    from: exc
    to: inh
    wiring: {probability: p_exc_to_inh}
    synapse: *excitation
    weight: g_exc/n_exc
  inh_to_exc:
    from: inh
    to: exc
    wiring: {probability: p_inh_to_exc}
    synapse: &inhibition {type: graded, variable: s, tolerance: 1e-9, reversal: -80}
    weight: g_inh/n_inh
  inh_to_inh:
    from: inh
    to: inh
    wiring: {probability: p_inh_to_inh}
    self: true
    synapse: *inhibition
    weight: g_inh/n_inh

stimuli:
  noise_exc: {type: white_noise, to: exc, sigma: sigma_exc}
  noise_inh: {type: white_noise, to: inh, sigma: sigma_inh}

run: {duration: duration, dt: dt, method: euler}

record:
  exc: &sample {cells: 10, interval: 0.05, start: "max(0, duration - 300)"}
  inh: *sample

windows:
  steady: [1000, 2000]

measures:
  rate:
  cluster_count: {populations: [exc]}
  cluster_strength: {populations: [exc]}
  network_frequency: {measure: cluster_frequency, populations: [exc]}
  median_isi: {populations: [exc]}

pictures:
  order: cluster
  color: cluster
  window: [duration - 1000, duration]
