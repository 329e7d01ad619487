using Gvglg.Controllers;
using Gvglg.Evaluation.Patterns;
using Gvglg.Sdk;

namespace Gvglg.Generators.Slices;

/// <summary>The highest wall and the widest gap, in tiles, that a level may ask the avatar to clear.</summary>
internal readonly record struct Jump(int Up, int Across)
{
    // More than this is no fun even where it can be done.
    private const int Most = 4;
    private const int RunUp = 5;
    private const int TrialSteps = 60_000;

    /// <summary>Lets the solver try walls and gaps in the game's own physics.</summary>
    public static Jump Measure(GameDescription game, TileSprites sprites, Alphabet alphabet, Solver solver, CancellationToken cancellation)
    {
        var flat = alphabet.Spell(new byte[2 * RunUp]);
        return new Jump(
            Largest(height => [[.. Enumerable.Repeat(Tile.Ground, Math.Min(alphabet.GroundLevel + height, flat.Height))]]),
            Largest(width => Enumerable.Repeat<Tile[]>([], width)));

        int Largest(Func<int, IEnumerable<Tile[]>> obstacle) => Enumerable.Range(1, Most).Reverse().FirstOrDefault(size =>
        {
            var trial = new PlatformLevel([.. flat.Columns.Take(RunUp), .. obstacle(size), .. flat.Columns.Skip(RunUp)]);
            var limits = new SolverLimits { Steps = TrialSteps, Shorten = false };
            return cancellation.IsCancellationRequested || solver.Solve(game.TestLevel(sprites.ToLevel(trial)), 0, limits, cancellation).Log is not null;
        });
    }

    public Jump Weaker() => new(Math.Max(0, Up - 1), Math.Max(0, Across - 1));
}
