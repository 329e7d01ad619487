namespace Gvglg.Search.Running;

internal static class Ranking
{
    /// <summary>Best first; equals keep their order.</summary>
    public static List<Candidate<TGenome>> Ranked<TGenome>(this IEnumerable<Candidate<TGenome>> candidates) =>
        [.. candidates.Order(BestFirst<TGenome>.Instance)];

    private sealed class BestFirst<TGenome> : IComparer<Candidate<TGenome>>
    {
        public static readonly BestFirst<TGenome> Instance = new();

        public int Compare(Candidate<TGenome>? x, Candidate<TGenome>? y) => Score.BestFirst(x!.Score, y!.Score);
    }
}
