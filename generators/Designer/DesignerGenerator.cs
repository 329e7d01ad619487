using Gvglg.Generators.Designing;
using Gvglg.Sdk;

namespace Gvglg.Generators;

/// <summary>
/// <c>designer</c>: plans a level from what a game's rules mean, and refines it tile by tile until the win needs as
/// much of the game as can be made to matter. It hands in the shortest win that it found.
/// </summary>
[GeneratorOption("width", "columns, 5 to 60; by default what suits the game and the difficulty")]
[GeneratorOption("height", "rows, 5 to 60; by default what suits the game and the difficulty")]
[GeneratorOption("difficulty", "0 to 1; a pack climbs from 0 to this, or else to 1")]
[GeneratorOption("needs", "sprites or groups that the win must need, with commas between")]
[GeneratorOption("symmetry", "none, horizontal (left mirrors right), vertical, both or rotational")]
[GeneratorOption("layout", "field, arena, rooms, maze, halls, cave, switchback, keep, lanes or platforms")]
[GeneratorOption("constraints", "paper makes the level meet the seven constraints of Khalifa et al. too")]
public sealed class DesignerGenerator : AbstractLevelGenerator
{
    private const int MostSpritesInJava = 10_000;

    // Two measures of one level differ by about this much.
    private const double DifficultyTolerance = 0.15;

    // Left on the timer for stopping the tests under way.
    private static readonly TimeSpan Margin = TimeSpan.FromMilliseconds(120);

    /// <inheritdoc/>
    public override string GenerateLevel(GameDescription game, ElapsedCpuTimer timer)
    {
        var brief = Brief.Of(Context, game);
        using var stop = timer.StopWithin(Margin);

        var catalogue = new Catalogue(game, new Palette(game, brief.FollowsPaper, stop.Token));
        brief = brief with { Omitted = Syllabus.OmittedFrom(catalogue, Context.PackIndex, Context.PackSize) };
        var budget = new DesignBudget(Context, timer, stop.Token);
        var chosen = new DesignSearch(catalogue, brief, budget, Context.Seed).Run();
        var best = chosen.Assessment;
        if (best.Win is { } win)
        {
            Context.SubmitWin(win);
        }

        foreach (var note in NotesOn(best, game, budget.Evaluations).Concat(Misses(chosen, brief)))
        {
            Context.AddNote(note);
        }

        return best.Level.ToString();
    }

    /// <summary>What was asked for and not reached. A level that fails its tests has a note for that already.</summary>
    private static IEnumerable<string> Misses(ChosenLevel chosen, Brief brief)
    {
        if (brief.IsDifficultyAsked && chosen.Assessment.Violation <= 0)
        {
            if (chosen.Difficulty is not { } measured)
            {
                yield return "The budget ran out before the difficulty was measured, so it may be far from the aim.";
            }
            else if (Math.Abs(measured - brief.Difficulty) > DifficultyTolerance)
            {
                yield return $"The difficulty is {measured:0.00}: the nearest to {brief.Difficulty:0.00} found.";
            }
        }

        if (chosen.UnmetNeeds is [_, ..] unmet)
        {
            yield return $"No level was found whose win is known to need {string.Join(" and ", unmet)}.";
        }
    }

    private static IEnumerable<string> NotesOn(Assessment best, GameDescription game, long evaluations)
    {
        if (evaluations == 0)
        {
            yield return "There was no time to test a level, so this is a first draft.";
        }
        else if (best.Violation > 0)
        {
            yield return $"None of {evaluations} candidates passed every test. This is the nearest: {best.Finding}.";
        }
        else if (!best.IsAudited)
        {
            yield return "The time ran out before this level had its long tests, so it may be unfair, or easier than it seems.";
        }

        if (game.PlayerCount > 1 && best.Win is not null)
        {
            yield return "The win is the first player's while the second stands still. It says nothing of the balance between them.";
        }

        if (best.Level.Rows.Sum(row => row.Sum(character => best.Level.Mapping.GetValueOrDefault(character)?.Count ?? 0)) > MostSpritesInJava)
        {
            yield return $"The level has more than the {MostSpritesInJava} sprites that Java GVGAI can hold.";
        }
    }
}
