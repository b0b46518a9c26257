# Override any of these on the command line: snakemake --cores 4 --config genome=my.fna.gz count=100000

# The sequences to train on. Without them, the fragment of E. coli in examples/markov is used.
genome: null
order: 3

# The number of sequences in all, and the length of each.
count: 1000
size: 500

# Every shard is given the same seed. The result does not depend on the number of shards.
seed: 1
shards: 4

# The command, which every machine must be able to run.
genrgens: genrgens
