using Gvglg.Generators.Designing;
using Gvglg.Sdk;

namespace Gvglg.Generators;

/// <summary>
/// <c>designer</c>: learns what a game's tiles do from its rules and from tiny probe levels, lays them out as a level designer would, and searches
/// with the solver in the loop for a level that is proven, fair and not trivial. It hands in the shortest win that it found.
/// </summary>
[GeneratorOption("width", "columns, 5 to 60; by default what suits the game and the difficulty")]
[GeneratorOption("height", "rows, 5 to 60; by default what suits the game and the difficulty")]
[GeneratorOption("difficulty", "0 to 1; a pack climbs from 0 to this, or else to 1")]
[GeneratorOption("symmetry", "none, horizontal (left mirrors right), vertical, both or rotational")]
[GeneratorOption("layout", "field, arena, rooms, maze, halls, cave, switchback, keep, lanes or platforms")]
[GeneratorOption("constraints", "paper makes the level meet the seven constraints of Khalifa et al. too")]
public sealed class DesignerGenerator : AbstractLevelGenerator
{
    private const int MostSpritesInJava = 10_000;

    // Left on the timer for stopping the tests under way.
    private static readonly TimeSpan Margin = TimeSpan.FromMilliseconds(120);

    /// <inheritdoc/>
    public override string GenerateLevel(GameDescription game, ElapsedCpuTimer timer)
    {
        var brief = Brief.Of(Context);
        using var stop = timer.StopWithin(Margin);

        var catalogue = new Catalogue(game, new Palette(game, brief.FollowsPaper, stop.Token));
        var search = new BlueprintSearch(catalogue, brief, Context);
        var best = search.Run(stop.Token);
        if (best.Win is { } win)
        {
            Context.SubmitWin(win);
        }

        foreach (var note in NotesOn(best, game, search.Evaluations))
        {
            Context.AddNote(note);
        }

        return best.Level.ToString();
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
