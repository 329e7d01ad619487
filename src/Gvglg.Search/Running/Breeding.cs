namespace Gvglg.Search.Running;

/// <summary>Makes genomes with a problem's operators. That happens in the evaluating jobs, so costly operators use all cores too.</summary>
internal static class Breeding
{
    /// <summary>Makes and scores new genomes, starting with those <paramref name="given"/>.</summary>
    public static List<Candidate<TGenome>> Populate<TGenome>(this SearchRun<TGenome> run, Problem<TGenome> problem, int count, IReadOnlyList<TGenome> given) =>
        run.Evaluate(count, (index, batchKey, random) =>
            index < given.Count ? given[index] : problem.Repaired(problem.Create(random.Restart(StreamRandom.Derive(batchKey, index))), random));

    /// <summary>Makes and scores children, two for each numbered couple that <paramref name="chooseParents"/> is asked for.</summary>
    public static List<Candidate<TGenome>> Breed<TGenome>(
        this SearchRun<TGenome> run, Problem<TGenome> problem, int count, Func<int, Random, (TGenome, TGenome)> chooseParents) =>
        run.Evaluate(count, (index, batchKey, random) =>
        {
            var (couple, sibling) = Math.DivRem(index, 2);
            var coupleKey = StreamRandom.Derive(batchKey, couple);
            var (child, mate) = chooseParents(couple, random.Restart(coupleKey));
            if (sibling == 1)
            {
                (child, mate) = (mate, child);
            }

            var crosses = problem.Cross is not null && random.NextDouble() < problem.CrossoverRate;
            if (crosses)
            {
                child = problem.Cross!(child, mate, random);
            }

            random.Restart(StreamRandom.Derive(coupleKey, sibling));
            return problem.Repaired(!crosses || random.NextDouble() < problem.MutationRate ? problem.Mutate(child, random) : child, random);
        });

    /// <summary>
    /// Breeds from neighbours in a ranking: the first with the second, the third with the fourth, and round again if more children are
    /// wanted.
    /// </summary>
    public static List<Candidate<TGenome>> BreedInOrder<TGenome>(
        this SearchRun<TGenome> run, Problem<TGenome> problem, int count, List<Candidate<TGenome>> parents) =>
        run.Breed(problem, count, (couple, _) => (parents[2 * couple % parents.Count].Genome, parents[(2 * couple + 1) % parents.Count].Genome));

    /// <summary>Breeds from parents that are all equally likely.</summary>
    public static List<Candidate<TGenome>> BreedAtRandom<TGenome>(
        this SearchRun<TGenome> run, Problem<TGenome> problem, int count, List<Candidate<TGenome>> parents) =>
        run.Breed(problem, count, (_, random) => (parents[random.Next(parents.Count)].Genome, parents[random.Next(parents.Count)].Genome));

    private static TGenome Repaired<TGenome>(this Problem<TGenome> problem, TGenome genome, Random random) =>
        problem.Repair is null ? genome : problem.Repair(genome, random);
}
