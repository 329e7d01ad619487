using System.Runtime.CompilerServices;
using Gvglg.Vgdl;

namespace Gvglg.Evaluation.Maps;

/// <summary>
/// Safety and exploration of a map as seen from a set of reference tiles, such as players' bases. Distances run from the reference tiles.
/// docs/sketches.md has the formulas, and the cases that they leave open.
/// </summary>
public sealed class MapAnalysis
{
    /// <summary>A tile is safe for a reference tile when its safety is above this.</summary>
    internal const double SafeAbove = 0.35;

    private const int Unreachable = BreadthFirstSearch.Unreachable;
    private const long MostStates = 1 << 24;
    private const long MostVisits = 300_000_000;

    private readonly int[] references;
    private readonly Claim[] claims;
    private readonly double[] areas;
    private readonly double[] explorations;

    /// <summary>Analyses <paramref name="graph"/>, at the cost of one search for each reference tile. A tile given twice counts once.</summary>
    /// <exception cref="InputException">It would take too long: see <see cref="IsAffordable"/>.</exception>
    public MapAnalysis(TileGraph graph, IEnumerable<int> referenceTiles)
    {
        Graph = graph;
        references = [.. referenceTiles.Distinct()];
        if (!IsAffordable(graph, references.Length))
        {
            throw new InputException(
                $"{references.Length} reference tiles and {graph.LockCount} locks on {graph.Width} by {graph.Height} tiles are too many to measure.");
        }

        claims = new Claim[graph.TileCount];
        areas = new double[references.Length];
        explorations = new double[references.Length];
        Array.Fill(claims, new Claim(0, Unreachable, Unreachable));
        var search = new BreadthFirstSearch();
        for (var i = 0; i < references.Length; i++)
        {
            search.Run(graph, references[i]);
            AddClaims(i, search);
            explorations[i] = MeanCoverage(i, search);
        }

        CountAreas();
    }

    /// <summary>The map.</summary>
    public TileGraph Graph { get; }

    /// <summary>The reference tiles. Other members name one by its index here.</summary>
    public IReadOnlyList<int> References => references;

    /// <summary>Whether an analysis with so many reference tiles stays within a few seconds.</summary>
    public static bool IsAffordable(TileGraph graph, int references) => IsWithin(graph, references, MostVisits);

    /// <summary>Whether it would visit at most so many tiles.</summary>
    internal static bool IsWithin(TileGraph graph, int references, long visits) => ((long)graph.TileCount << graph.LockCount) is var states and <= MostStates
        && (states + 10L * references) * references <= Math.Min(visits, MostVisits);

    /// <summary>How safe a tile is for a reference, from 0 to 1. It is above 0 only for the one that is nearer than all others.</summary>
    public double Safety(int tile, int reference) => claims[tile].Reference == reference ? claims[tile].Safety : 0;

    /// <summary>The reference for which a tile is safe, if any: its safety is above 0.35.</summary>
    public int? OwnerOf(int tile) => claims[tile].Safety > SafeAbove ? claims[tile].Reference : null;

    /// <summary>How many tiles are safe for a reference.</summary>
    public int SafeArea(int reference) => (int)areas[reference];

    /// <summary>The share of passable tiles that a flood from a reference covers until it finds another, averaged over the others.</summary>
    public double Exploration(int reference) => explorations[reference];

    /// <summary>For each tile, the share of a reference's floods to the other references that cover it.</summary>
    public double[] ExplorationMap(int reference)
    {
        var search = Graph.Search(references[reference]);
        var shares = new double[Graph.TileCount];
        foreach (var other in references.Where((_, index) => index != reference))
        {
            foreach (var tile in search.Reached[..Coverage(search, other)])
            {
                shares[tile] += 1.0 / (references.Length - 1);
            }
        }

        return shares;
    }

    /// <summary>The six measures. Only fs and bs depend on the targets, of which one given twice counts once.</summary>
    public MapMeasures Measure(IEnumerable<int> targetTiles)
    {
        var fs = targetTiles.Distinct().Select(tile => claims[tile].Safety).DefaultIfEmpty().Average();
        return new MapMeasures(
            Fs: fs,
            Fa: areas.Sum() / Math.Max(1, Graph.PassableCount),
            Fe: explorations.Sum() / Math.Max(1, references.Length),

            // A target has safety for one reference at most, so the paper's triple sum is that safety, 2 (N - 1) times.
            Bs: references.Length < 2 ? 1 : 1 - 2 * fs / references.Length,
            Ba: Balance(areas),
            Be: Balance(explorations));
    }

    /// <summary>The flood spreads ring by ring and finishes the ring in which it finds its goal, so no direction is favoured.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Coverage(BreadthFirstSearch search, int goal)
    {
        ReadOnlySpan<int> distances = search.Distances, reached = search.Reached;
        int low = 0, high = reached.Length;
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = distances[reached[middle]] <= distances[goal] ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Balance(double[] values)
    {
        double difference = 0;
        for (var i = 0; i < values.Length; i++)
        {
            for (var j = 0; j < i; j++)
            {
                difference += values[i] == values[j] ? 0 : Math.Abs(values[i] - values[j]) / Math.Max(values[i], values[j]);
            }
        }

        return values.Length < 2 ? 1 : 1 - 2 * difference / values.Length / (values.Length - 1);
    }

    // The inner loops skip tiered compilation: a whole evolution of sketches is over before it would get to them.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddClaims(int reference, BreadthFirstSearch search)
    {
        var distances = search.Distances;
        for (var tile = 0; tile < distances.Length; tile++)
        {
            ref var claim = ref claims[tile];
            var distance = distances[tile];
            claim = distance < claim.Nearest ? new Claim(reference, distance, claim.Nearest) : claim with { Next = Math.Min(claim.Next, distance) };
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CountAreas()
    {
        for (var tile = 0; tile < claims.Length; tile++)
        {
            if (OwnerOf(tile) is { } owner)
            {
                areas[owner]++;
            }
        }
    }

    private double MeanCoverage(int reference, BreadthFirstSearch search)
    {
        long covered = 0;
        for (var other = 0; other < references.Length; other++)
        {
            covered += other == reference ? 0 : Coverage(search, references[other]);
        }

        return covered == 0 ? 0 : (double)covered / (references.Length - 1) / Graph.PassableCount;
    }

    /// <summary>The reference nearest to a tile, its distance and that of the next nearest, which is the rival that decides the safety.</summary>
    private readonly record struct Claim(int Reference, int Nearest, int Next)
    {
        public double Safety => Nearest == Next ? 0 : Next == Unreachable ? 1 : (double)(Next - Nearest) / (Next + Nearest);
    }
}
