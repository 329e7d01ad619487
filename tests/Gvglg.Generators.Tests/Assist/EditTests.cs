using Gvglg.Games;
using Gvglg.Generators.Assist;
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
            var (remedies, nudges) = (new Remedies(board, random, 0.5), new Nudges(board, [board.Start], random));
            Action[] edits =
            [
                () => new Variations(board, random).Any(), () => new Variations(board, random).Loop(), nudges.Ease, nudges.Harden,
                remedies.Essentials, remedies.Supply, remedies.Stock, remedies.Dig, remedies.Pave, remedies.Thin, remedies.Restart,
                () => remedies.Calm(2), () => remedies.Level(1), () => remedies.Guess([]),
            ];
            foreach (var edit in edits.Concat(random.GetItems(edits[..4], 12)))
            {
                edit();
                Assert.That(Requests.Differences(level, board.ToLevel()).Intersect(request.Locked), Is.Empty);
            }
        }
    }
}
