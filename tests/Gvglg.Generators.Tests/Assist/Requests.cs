using Gvglg.Games;
using Gvglg.Generators.Assist;
using Gvglg.Sdk;
using Gvglg.Vgdl;

namespace Gvglg.Generators.Tests.Assist;

internal static class Requests
{
    public static AssistRequest Bundled(string game, int level) => Painted(game, BundledGames.LevelTexts(game)[level]);

    public static AssistRequest Painted(string game, params string[] rows) => Of(BundledGames.GameText(game), rows);

    public static AssistRequest Of(string gameText, params string[] rows)
    {
        var game = GameDefinition.Parse(gameText);
        return new AssistRequest(new GameDescription(game), Level.Parse(game, string.Join('\n', rows))) { Seed = 1 };
    }

    public static AssistRequest Locking(this AssistRequest request, Func<int, int, bool> isLocked) =>
        request with { Locked = request.Cells().Where(cell => isLocked(cell % request.Level.Width, cell / request.Level.Width)).ToHashSet() };

    /// <summary>Checks, without the help of the code under test, that a level is valid, is won by the log, and differs in just these unlocked cells.</summary>
    public static void AssertSound(this AssistRequest request, Level level, ActionLog win, IReadOnlyList<int> changes)
    {
        var replay = new Match(request.Game.TestLevel(level.ToString())).Replay(win);
        using (Assert.EnterMultipleScope())
        {
            Assert.That(replay.Won, level.ToString());
            Assert.That(changes, Is.EqualTo(Differences(request.Level, level)).And.Not.Empty);
            Assert.That(changes.Intersect(request.Locked), Is.Empty);
        }
    }

    public static Proposal AssertSound(this AssistRequest request, Advice advice)
    {
        Assert.That(advice.Proposal, Is.Not.Null, advice.Message);
        request.AssertSound(advice.Proposal!.Level, advice.Proposal.Win, advice.Proposal.Changes);
        return advice.Proposal;
    }

    public static int[] Differences(Level one, Level other) =>
        [.. string.Concat(one.Rows).Zip(string.Concat(other.Rows)).Index().Where(cell => cell.Item.First != cell.Item.Second).Select(cell => cell.Index)];

    private static IEnumerable<int> Cells(this AssistRequest request) => Enumerable.Range(0, request.Level.Width * request.Level.Height);
}
