#!/bin/bash
# Runs slotwise-cli study as a Slurm job array, one shard for each task. Arguments go to the study,
# but for --shard and --threads, which come from --array and --cpus-per-task.
#
#   job=$(sbatch --parsable --array=1-8 study.sbatch nsfnet geant --out results)
#   sbatch --dependency="afterok:$job" --wrap 'slotwise-cli study --merge --out results'
#
# The folder must be one that every node sees. After a time-out or a lost node, submit the same
# array again: each shard goes on where it stopped. SLOTWISE_CLI names the program if it is not on
# the PATH.
#
#SBATCH --job-name=slotwise-study
#SBATCH --array=1-8
#SBATCH --cpus-per-task=1
#SBATCH --mem=512M
#SBATCH --time=01:00:00
#SBATCH --requeue
#SBATCH --open-mode=append
#SBATCH --output=slotwise-study-%A-%a.log
set -eu

shards=${SLURM_ARRAY_TASK_COUNT:?submit this script with sbatch}
if [ "$SLURM_ARRAY_TASK_MIN" != 1 ] || [ "$SLURM_ARRAY_TASK_MAX" != "$shards" ]; then
  echo "Submit the whole array, as --array=1-N. Shards that are done end at once." >&2
  exit 2
fi

exec "${SLOTWISE_CLI:-slotwise-cli}" study "$@" \
  --shard "$SLURM_ARRAY_TASK_ID/$shards" --threads "${SLURM_CPUS_PER_TASK:-1}"
