# Certifies NREL's TurbSim (tried with OpenFAST 5.0.0):
#   ./windtck certify --plan examples/turbsim/plan.yaml
# A stopped run resumes from windtck-cache, beside this file.
profile: iec-kaimal
class: B
speeds: [6, 11, 20]
hub-heights: [90]
sources:
  - id: command
    name: turbsim
    options:
      # Put turbsim on the PATH, or write its path here.
      command: [turbsim, "${input}"]
      template: kaimal.inp
      # TurbSim names its output after its input.
      input: wind.inp
      output: wind.bts
      vendor: NREL
      # State your own release here: it goes into the certificate.
      version: "5.0.0"
      time-limit: 300
      # The jobs already fill the processors.
      environment: {OMP_NUM_THREADS: 1, OPENBLAS_NUM_THREADS: 1}
      # On a cluster (docs/guides/own-generator.md):
      # slurm: true
      # jobs: 50
