using Gvglg.Controllers;
using Gvglg.Evaluation.Patterns;
using Gvglg.Generators.Slices;
using Gvglg.Sdk;
using Gvglg.Search;
using Gvglg.Vgdl;

namespace Gvglg.Generators;

/// <summary>Evolves a platform level as a string of vertical slices, with design patterns as its objectives (Dahlskog and Togelius, 2013).</summary>
[GeneratorOption("width", "the number of slices, from 20 to 300; 200 by default")]
[GeneratorOption("generations", "the most generations; 10000 by default")]
[GeneratorOption("rhythm", "TENSE/CALM columns, or off for no calm stretches, as in the paper; 20/6 by default, and off with examples")]
[GeneratorOption("reversed", "true punishes patterns, as for the paper's level alpha")]
[GeneratorOption("enemies", "the weight of this family of patterns, from 0 (none) to 10; 1 by default")]
[GeneratorOption("gaps", "likewise")]
[GeneratorOption("valleys", "likewise")]
[GeneratorOption("paths", "likewise")]
[GeneratorOption("stairs", "likewise")]
[GeneratorOption("examples", "a level or a folder of levels, which give the slices and how often each pattern is wanted")]
[GeneratorOption("tiles", "the game's sprite for a tile, as in ground:rock,enemy:bat,goal:exit; also block, brick, question, pipe, coin, pit, start")]
public sealed class SlicesGenerator : AbstractLevelGenerator
{
    private const int Attempts = 4;
    private const long SolverSteps = 1_000_000;
    private const double EvolutionShareOfTime = 0.65;

    private readonly Solver solver = new();

    /// <inheritdoc/>
    public override string GenerateLevel(GameDescription game, ElapsedCpuTimer timer)
    {
        var sprites = SpritesOf(game);
        var evolution = Prepare(game, sprites);
        var generations = Context.Options.GetInt("generations", 1) ?? 10_000;
        long evaluations = 0;
        for (var attempt = 1; ; attempt++)
        {
            var settings = new SearchSettings
            {
                Seed = Context.Seed,
                Generations = attempt == 1 ? generations : Math.Max(1, generations / Attempts),
                Evaluations = Context.Evaluations - evaluations,
                Time = timer.Remaining * EvolutionShareOfTime,
                Threads = Context.Threads,
                Progress =
                    progress => Context.ReportProgress(evaluations + progress.Evaluations, progress.Best is { } best ? $"fitness {best.Fitness:0.0}" : ""),
            };
            var (genome, made) = evolution.Run(settings, Context.Cancellation);
            Context.ReportProgress(evaluations += made, "looking for a win");
            var tiles = evolution.Alphabet.Spell(genome);
            var level = sprites.ToLevel(tiles);
            var limits = new SolverLimits { Steps = SolverSteps, Time = timer.Remaining, Shorten = false };
            var win = solver.Solve(game.TestLevel(level, Context.Seed), Context.Seed, limits, Context.Cancellation).Log;
            if (win is not null || attempt == Attempts || evaluations >= Context.Evaluations || timer.Remaining < timer.MaxTime / Attempts
                || timer.ExceededMaxTime)
            {
                Report(tiles, win);
                return level.ToString();
            }

            // What the fitness takes to be playable was too much for this game.
            evolution = evolution with { Jump = evolution.Jump.Weaker() };
        }
    }

    /// <summary>Whether it takes a game without being given options.</summary>
    internal static bool Takes(GameDescription game) =>
        IsPlatformer(game) && MissingTiles(new TileSprites(game, null)) is [];

    private static bool IsPlatformer(GameDescription game) =>
        game.Analyzer.StartingAvatars is [var avatar] && game.GetSprite(avatar).Parameters.GetNumber("gravity") > 0;

    private static Tile[] MissingTiles(TileSprites sprites) =>
        [.. new[] { Tile.Ground, Tile.Start, Tile.Goal }.Where(tile => sprites.Shown(tile) == Tile.Sky)];

    private static T OfOption<T>(string name, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InputException fault)
        {
            throw new OptionException($"The option {name}: {fault.Message}");
        }
    }

    private TileSprites SpritesOf(GameDescription game)
    {
        if (!IsPlatformer(game))
        {
            throw new OptionException($"The generator slices needs a platformer: a game for one whose avatar has gravity. {game.Name} is not one.");
        }

        var sprites = OfOption("tiles", () => new TileSprites(game, Context.Options.GetText("tiles")));
        return MissingTiles(sprites) is [var first, ..]
            ? throw new OptionException($"No sprite of {game.Name} looks like the {first.Name()}. Name one with --set tiles={first.Name()}:SPRITE.")
            : sprites;
    }

    private SliceEvolution Prepare(GameDescription game, TileSprites sprites)
    {
        var options = Context.Options;
        var width = options.GetInt("width", 20, 300) ?? 200;
        var isReversed = options.GetFlag("reversed") ?? false;
        double[] weights = [.. Enum.GetValues<PatternFamily>().Select(family => options.GetNumber(family.Name(), 0, 10) ?? 1)];
        var examples = options.GetText("examples") is { } path ? OfOption("examples", () => Examples.Load(path, game, sprites)) : null;
        var rhythm = options.GetText("rhythm") is { } text ? Rhythm.Parse(text) : examples is null && !isReversed ? Rhythm.Default : null;
        var alphabet = examples is null
            ? Alphabet.Own(sprites.Shown)
            : Alphabet.Of(examples) ?? throw new OptionException("The option examples: no column of these levels is bare ground to start on.");
        return new SliceEvolution(
            alphabet,
            examples is null ? Taste.ByRarity(alphabet, weights, isReversed) : Taste.After(examples, alphabet, width, weights, isReversed),
            Jump.Measure(game, sprites, alphabet, solver, Context.Cancellation),
            rhythm?.CalmColumns(width, new Random(Context.Seed)) ?? new bool[width]);
    }

    private void Report(PlatformLevel tiles, ActionLog? win)
    {
        var matches = tiles.FindPatterns();
        var families =
            Enum.GetValues<PatternFamily>().Select(family => $"{family.Name()} {matches.Count(match => match.Pattern.Family() == family)}");
        Context.AddNote($"{matches.DistinctBy(match => match.Pattern).Count()} of the {PatternTable.Count} patterns: {string.Join(", ", families)}.");
        if (win is null)
        {
            Context.AddNote("The solver found no win within the budget.");
        }
        else
        {
            Context.SubmitWin(win);
        }
    }
}
