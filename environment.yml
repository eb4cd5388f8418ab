# For conda users. The pins are those of requirements.txt.
name: evocon
channels:
  - conda-forge
dependencies:
  - python=3.11
  - pip
  - pip:
      - -r requirements.txt
      - -e .
