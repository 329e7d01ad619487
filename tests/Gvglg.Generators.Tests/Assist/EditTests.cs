using Gvglg.Games;
using Gvglg.Generators.Designing;
using Gvglg.Sdk;

namespace Gvglg.Generators.Tests.Assist;

internal sealed class EditTests
{
    [TestCaseSource(typeof(BundledGames), nameof(BundledGames.Names))]
    public void NoEditChangesALockedTileOfAnyScrawl(string game)
    {
        var (sample, random) = (Requests.Bundled(game, 0), new Random(1));
        var characters = sample.Level.Mapping.Keys.Append(' ').ToArray();
        foreach (var (width, height) in new[] { (1, 1), (1, 6), (7, 1), (3, 3), (9, 8) })
        {
            var level = Level.FromRows(sample.Game.Definition, Enumerable.Range(0, height).Select(_ => new string(random.GetItems(characters, width))));
            var request = (sample with { Level = level }).Locking((_, _) => random.Next(4) == 0);
            var board = new Board(Catalogue.Of(request.Game, default), level, request.Locked);
            var (editor, trail) = (new Editor(board, random, randomness: 0.5), new[] { board.Start });
            Action[] edits =
            [
                editor.Vary, editor.RemoveDeadEnd, () => editor.Ease(trail), () => editor.Harden(trail),
                editor.MendEssentials, editor.AddCounterparts, editor.AddUsefulThings, editor.DigWays, editor.LayFloor,
                editor.LeaveOneTarget, editor.MoveStart, () => editor.ClearDangers(2), () => editor.ClearObstacles(1),
                () => editor.GuessOneTile([]),
                () => editor.CopySideOf(new Board(board.Catalogue, sample.Level, sample.Locked)),
            ];
            foreach (var edit in edits.Concat(random.GetItems(edits[..4], 12)))
            {
                edit();
                Assert.That(Requests.Differences(level, board.ToLevel()).Intersect(request.Locked), Is.Empty);
            }
        }
    }
}
