using System.Globalization;
using Gvglg.Generators.Designing;
using Gvglg.Sdk;

namespace Gvglg.Generators.Assist;

/// <summary>A level of a generation.</summary>
/// <param name="Level">The level.</param>
/// <param name="Win">Moves that win it.</param>
/// <param name="Parents">The places among the favourites of those that it comes from, the one whose size it has first. None for a newcomer.</param>
/// <param name="Changes">The cells in which it differs from the first of them.</param>
internal sealed record Offspring(Level Level, ActionLog Win, IReadOnlyList<int> Parents, IReadOnlyList<int> Changes);

/// <summary>Interactive evolution: a person's choice is the fitness. It keeps no state, since a level is its own genome.</summary>
internal sealed class Breeder(GameDescription game)
{
    private const int Tries = 40, Litter = 3, DesignerEvaluations = 16, LeastChanges = 4;
    private const long StepsEach = 1_500_000, LeastLook = 30_000, MostLook = 200_000;
    private const double LeastChanged = 0.05, MostChanged = 0.3, NewcomerShare = 0.25;

    public int Seed { get; init; }

    public int Threads { get; init; } = 1;

    /// <summary>
    /// Yields up to <paramref name="count"/> different levels, each as soon as those before it are done: children of each favourite in turn, and then
    /// newcomers from the designer. Without favourites all are newcomers. Children keep the tiles that their first parent has locked.
    /// </summary>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public IEnumerable<Offspring> Breed(IReadOnlyList<AssistRequest> favourites, int count, CancellationToken cancellation = default)
    {
        var random = new Random(Seed);
        var children = favourites.Count == 0 ? 0 : count - (int)(NewcomerShare * count);
        var seen = favourites.Select(favourite => favourite.Level.ToString()).ToHashSet();
        Offspring? Make(int place, int seed) => place % count < children ? Child(favourites, place, seed, cancellation) : Newcomer(seed, cancellation);

        // The places that stay empty get a second try.
        for (var (place, missing) = (0, count); missing > 0 && place < 2 * count;)
        {
            var batch = Enumerable.Range(place, Math.Min(Math.Min(missing, Threads), 2 * count - place))
                .Select(next => (Place: next, Seed: random.Next())).ToList();
            var tasks = batch.ConvertAll(job => Task.Run(() => Make(job.Place, job.Seed), cancellation));
            foreach (var born in Task.WhenAll(tasks).GetAwaiter().GetResult().OfType<Offspring>().Where(born => seen.Add(born.Level.ToString())))
            {
                missing--;
                yield return born;
            }

            place += batch.Count;
        }
    }

    /// <summary>Copies one side of another level onto a board, as far as it fits within the frame.</summary>
    private static void Cross(Board board, Board mate, Random random)
    {
        var (grid, side) = (board.Grid, board.Palette.HasGravity ? random.Pick([Step.Left, Step.Right]) : random.Pick(Step.Sides));
        var depth = Math.Min(grid.Length(side), mate.Grid.Length(side)) * random.Next(35, 55) / 100;
        int Offset(int towards, int spare) => towards > 0 ? 0 : towards < 0 ? spare : spare / 2;
        var (dx, dy) = (Offset(side.X, mate.Grid.Width - grid.Width), Offset(board.Palette.HasGravity ? -1 : side.Y, mate.Grid.Height - grid.Height));
        foreach (var cell in grid.Cells.Where(cell => grid.Along(cell, side) <= depth && (!board.IsFrame(cell) || board.Palette.HasGravity)))
        {
            if (mate.Grid.At(grid.X(cell) + dx, grid.Y(cell) + dy) is not Grid.Outside and var source && (!mate.IsFrame(source) || board.Palette.HasGravity))
            {
                board.Put(cell, mate[source]);
            }
        }

        var remedies = new Remedies(board, random, 0);
        remedies.Essentials();
        remedies.Supply();
        remedies.Dig();
    }

    private Offspring? Newcomer(int seed, CancellationToken cancellation)
    {
        var difficulty = (0.1 + 0.5 * new Random(seed).NextDouble()).ToString("0.00", CultureInfo.InvariantCulture);
        var options = new Dictionary<string, string> { ["difficulty"] = difficulty };
        var request = new GenerationRequest { Seed = seed, Evaluations = DesignerEvaluations, Threads = 1, Options = options };
        var made = GeneratorRunner.Run(typeof(DesignerGenerator), game, request, cancellation);
        cancellation.ThrowIfCancellationRequested();
        return made.Win is { } win ? new Offspring(made.Level, win, [], []) : null;
    }

    /// <summary>The tidiest of a few sound children. Every other one has a second parent, if there is one.</summary>
    private static Offspring? Child(IReadOnlyList<AssistRequest> favourites, int place, int seed, CancellationToken cancellation)
    {
        var first = place % favourites.Count;
        using var bench = new Bench(favourites[first] with { Seed = seed, Steps = StepsEach }, cancellation);
        if (new Mender(bench).Mend() is not { } parent)
        {
            return null;
        }

        var (random, soundness, look) = (bench.Random, new Soundness(bench, parent), Math.Clamp(3 * parent.Effort, LeastLook, MostLook));
        var isCrossed = favourites.Count > 1 && (place / favourites.Count + first) % 2 == 1;
        int[] parents = isCrossed ? [first, (first + random.Next(1, favourites.Count)) % favourites.Count] : [first];
        for (var tries = 0; tries < Tries && !bench.IsSpent; tries++)
        {
            // Two levels may not fit together at all.
            parents = tries < Tries / 3 ? parents : [first];
            var mate = parents is [_, var second] ? new Board(parent.Board.Catalogue, favourites[second].Level, new HashSet<int>()) : null;
            var litter = Enumerable.Range(0, Litter).Select(_ => Conceive(parent.Board, mate, random))
                .Where(board => Resembles(board) && soundness.LooksAsRich(board));
            if (litter.MinBy(soundness.Noise) is { } board && soundness.Noise(board) <= 3 + tries / 4
                && bench.Prove(board, look, parent) is { } proven && bench.Shorten(proven, look) is var child && soundness.PlaysRight(child))
            {
                return new Offspring(board.ToLevel(), child.Win, parents, board.Changes);
            }
        }

        return null;
    }

    private static bool Resembles(Board board) =>
        board.Changes.Length is var changes && changes >= LeastChanges && changes <= Math.Max(8, MostChanged * board.Grid.Count);

    private static Board Conceive(Board parent, Board? mate, Random random)
    {
        var board = parent.Copy();
        if (mate is not null)
        {
            Cross(board, mate, random);
        }

        var wanted = Math.Max(LeastChanges, LeastChanged * board.Grid.Count * (1 + random.NextDouble()));
        for (var edits = 0; edits < 8 && board.Changes.Length < wanted; edits++)
        {
            new Variations(board, random).Any();
        }

        return board;
    }
}
