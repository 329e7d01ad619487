using CsCheck;
using Gvglg.Sdk;

namespace Gvglg.Vgdl.Tests;

internal sealed class PropertyTests
{
    private static readonly string[] Splinters =
    [
        "", " ", "\t", "\n", "\r", "\0", ">", " > ", "=", "#", ",", ":", "-", "\u00A0", "\uD83D", "\u2028", "EOS", " TIME ", "avatar", "99999999999", "1e999",
        "\n    SpriteSet\n", "\n    ParameterSet\n", "\n        P > values=1:0:-1\n", " ftype=addTimer", " no_players=0", " stype=", "\nLevelDescription\n",
    ];

    [Test]
    public void RandomGamesAreValidAndUseTheWholeLanguage()
    {
        var games = Enumerable.Range(0, 300).Select(seed => RandomGames.FromSeed((ulong)seed).Load().Game).ToList();
        Assert.That(games.SelectMany(game => game.Sprites).Select(sprite => sprite.Class).OfType<SpriteClass>().Distinct(),
            Is.EquivalentTo(Enum.GetValues<SpriteClass>()));
        Assert.That(games.SelectMany(game => game.Interactions).Select(rule => rule.Effect).Distinct(), Is.EquivalentTo(Enum.GetValues<EffectKind>()));
        Assert.That(games.SelectMany(game => game.Terminations).Select(end => end.Kind).Distinct(), Is.EquivalentTo(Enum.GetValues<TerminationKind>()));
    }

    [Test]
    public void PrintThenParseGivesTheSameGameAndLevel() => Seeded.Sample(RandomGames.Any, 100, random =>
    {
        var (game, level) = random.Load();
        var again = GameDefinition.Parse(game.ToString());
        Assert.That(Dump.Of(again), Is.EqualTo(Dump.Of(game)));
        Assert.That(again.ToString(), Is.EqualTo(game.ToString()));
        Assert.That(Level.Parse(again, level.ToString()).Rows, Is.EqualTo(level.Rows));
        Assert.That(Dump.Of(Level.Parse(again, level.ToGeneratedForm())), Is.EqualTo(Dump.Of(level)));
    });

    [Test]
    public void ADamagedGameIsRefusedWithAPlaceOrPrintsAndParsesAgain() => Seeded.Sample(Damaged(RandomGames.Any.Select(game => game.GameText)), 600, text =>
    {
        if (ReadOrRefuse(text, () => GameDefinition.Parse(text)) is { } game)
        {
            Assert.That(Dump.Of(GameDefinition.Parse(game.ToString())), Is.EqualTo(Dump.Of(game)));
        }
    });

    [Test]
    public void ADamagedLevelIsRefusedWithAPlaceOrPrintsAndParsesAgain()
    {
        var (game, level) = RandomGames.FromSeed(1).Load();
        Seeded.Sample(Damaged(Gen.OneOf(level.ToString(), level.ToGeneratedForm())), 600, text =>
        {
            if (ReadOrRefuse(text, () => Level.Parse(game, text)) is { } read)
            {
                Assert.That(read.Warnings.Select(warning => warning.Excerpt()), Has.None.Null);
                Assert.That(Dump.Of(Level.Parse(game, read.ToString())), Is.EqualTo(Dump.Of(read)));
            }
        });
    }

    [Test]
    public void ADamagedLogIsRefusedWithAPlaceOrPrintsAndParsesAgain()
    {
        var logs = Gen.OneOf("7 1 2.0 1\nACTION_UP\nACTION_USE\n", "7 0\n1.0 0.0\n1 0\nACTION_UP ACTION_NIL\n");
        Seeded.Sample(Damaged(logs), 600, text =>
        {
            if (ReadOrRefuse(text, () => ActionLog.Parse(text)) is { } log)
            {
                Assert.That(ActionLog.Parse(log.ToString()).ToString(), Is.EqualTo(log.ToString()));
            }
        });
    }

    [Test]
    public void AnyTilesSurviveBeingWrittenAndRead()
    {
        var game = RandomGames.FromSeed(1).Load().Game;
        var stack = Gen.OneOf("floor", "wall", "gem", "thing0", "hero0").Array[0, 4];
        Seeded.Sample(Gen.Select(Gen.Int[1, 14], Gen.Int[1, 14]).SelectMany((width, height) => stack.Array[width].Array[height]), 200, tiles =>
        {
            var level = Level.Parse(game, Level.FromTiles(game, tiles[0].Length, tiles.Length, (x, y) => tiles[y][x]).ToString());
            Assert.That(Dump.Of(level), Is.EqualTo(string.Join('\n', tiles.Select(row => string.Join('|', row.Select(names => string.Join('+', names)))))));
        });
    }

    private static Gen<string> Damaged(Gen<string> texts) =>
        from text in texts
        from edits in Gen.Select(Gen.Int[0, text.Length], Gen.OneOf(0, 0, 1, 3, 12, 80), Gen.OneOf(Splinters)).Array[1, 3]
        select edits.Aggregate(text, (damaged, edit) =>
        {
            var at = Math.Min(edit.Item1, damaged.Length);
            return damaged.Remove(at, Math.Min(edit.Item2, damaged.Length - at)).Insert(at, edit.Item3);
        });

    private static T? ReadOrRefuse<T>(string text, Func<T> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (VgdlException e)
        {
            Assert.That(e.Diagnostics.Select(d => d.Severity), Has.Some.EqualTo(Severity.Error));
            Assert.That(e.Diagnostics.Select(d => d.Position.Line), Has.All.InRange(1, TextFile.Lines(text).Length + 1));
            return null;
        }
    }
}
