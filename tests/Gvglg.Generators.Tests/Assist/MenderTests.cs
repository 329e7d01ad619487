using Gvglg.Controllers;
using Gvglg.Games;
using Gvglg.Generators.Assist;
using Gvglg.Generators.Designing;
using Gvglg.Sdk;
using Gvglg.Vgdl;

namespace Gvglg.Generators.Tests.Assist;

internal sealed class MenderTests
{
    private static readonly string[] WalledOff = ["wwwwwwwwwww", "wA...ww...w", "w....ww.D.w", "wk...ww...w", "wwwwwwwwwww"];

    [TestCase("zelda", "wwwwwww/w.k..Dw/wwwwwww", "Added avatar.")]
    [TestCase("zelda", "wwwwwww/wAk.ADw/wwwwwww", "Removed avatar.")]
    [TestCase("zelda", "wwwwwww/wA...Dw/wwwwwww", "Added key.")]
    [TestCase("zelda", "wwwwwww/wA.k..w/wwwwwww", "Added door.")]
    [TestCase("zelda", "wwwwwww/wAk.wDw/wwwwwww", "Removed wall.")]
    [TestCase("zelda", "wwwwwww/w.....w/w.....w/wwwwwww", "Added avatar, door, key.")]
    [TestCase("crates", "wwwwwwwww/w.......w/wA.c..o.w/w.....o.w/w.......w/wwwwwwwww", "Added crate.")]
    [TestCase("thinice", "wwwww/wA~Fw/wwwww", "Removed sea.")]
    public void MendsWhatIsWrongAndNothingElse(string game, string rows, string message)
    {
        var request = Requests.Painted(game, rows.Split('/'));
        var advice = Assistant.MakeWinnable(request);
        request.AssertSound(advice);
        Assert.That(advice.Message, Is.EqualTo(message));
    }

    [TestCaseSource(typeof(BundledGames), nameof(BundledGames.Names))]
    public void MendsADamagedLevelOfEveryGameWithNoMoreChangesThanTheDamage(string game)
    {
        var sound = Requests.Bundled(game, 0);
        var (board, random) = (new Board(Catalogue.Of(sound.Game, default), sound.Level, sound.Locked), new Random(1));
        var damaged = Damage.NoAvatar.Apply(Damage.WalledIn.Apply(board, random), random);
        var request = sound with { Level = damaged.ToLevel(), Steps = 400_000 };
        Assert.That(
            request.AssertSound(Assistant.MakeWinnable(request)).Changes, Has.Count.AtMost(damaged.Changes.Length));
    }

    [Test]
    public void NoSingleChangeCanBeTakenBack()
    {
        var request = Requests.Painted("zelda", "wwwwwwwwwwwww", "wA.ww...www.w", "w..ww.k.wwwDw", "w..ww...www.w", "wwwwwwwwwwwww");
        var mended = request.AssertSound(Assistant.MakeWinnable(request));
        foreach (var cell in mended.Changes)
        {
            var tiles = string.Concat(mended.Level.Rows).ToCharArray();
            tiles[cell] = string.Concat(request.Level.Rows)[cell];
            var level = Level.FromRows(request.Game.Definition, tiles.Chunk(request.Level.Width).Select(row => new string(row)));
            var solution = level.Rows.Sum(row => row.Count('A')) == 1 ? new Solver().Solve(request.Game.TestLevel(level), 1) : null;
            Assert.That(solution?.Moves.Count ?? 0, Is.AtMost(1), level.ToString());
        }
    }

    [Test]
    public void LeavesAWinnableLevelAlone()
    {
        var advice = Assistant.MakeWinnable(Requests.Bundled("zelda", 0));
        Assert.That((advice.IsRefused, advice.Proposal), Is.EqualTo((false, (Proposal?)null)));
    }

    [Test]
    public void BelievesNoWinThatDoesNotReplay()
    {
        var request = Requests.Painted("zelda", "wwwwwww", "wAk.wDw", "wwwwwww");
        var win = Assistant.MakeWinnable(request).Proposal!.Win;
        request.AssertSound(Assistant.MakeWinnable(request with { Win = win }));
    }

    [Test]
    public void DigsRoundLockedTiles()
    {
        var request = Requests.Painted("zelda", WalledOff).Locking((x, y) => y != 3 || x is not (5 or 6));
        Assert.That(request.AssertSound(Assistant.MakeWinnable(request)).Level.Rows[3], Is.EqualTo("wk........w"));
    }

    [Test]
    public void SaysWhenTheLocksAllowNothing()
    {
        var advice = Assistant.MakeWinnable(
            Requests.Painted("zelda", WalledOff).Locking((x, _) => x > 4) with { Steps = 200_000 });
        Assert.That(advice.IsRefused && advice.Message.Contains("locked", StringComparison.Ordinal), advice.Message);
    }

    [Test]
    public void SaysWhenTheBudgetOrTheGameAllowsNothing()
    {
        var hopeless = Requests.Of(BundledGames.GameText("zelda").Replace("win=True", "win=False", StringComparison.Ordinal), WalledOff);
        using (Assert.EnterMultipleScope())
        {
            var hurried = Requests.Painted("zelda", WalledOff) with { Steps = 1 };
            Assert.That(Assistant.MakeWinnable(hurried).Message, Does.EndWith("within the budget."));
            Assert.That(Assistant.MakeWinnable(hopeless).Message, Does.StartWith("No level of this game can be won"));
        }
    }

    [Test]
    public void KeepsALevelsOwnCharacters()
    {
        var request = Requests.Painted("zelda", "LevelMapping\n  # > wall\n  @ > avatar\n  X > door gem\nLevelDescription", "#######", "#@   X#", "#######");
        var level = request.AssertSound(Assistant.MakeWinnable(request)).Level;
        Assert.That(level.Rows[1], Does.Match("^#@ *k *X#$"));
    }

    [Test]
    public void StopsWhenCancelled()
    {
        using var cancellation = new CancellationTokenSource();
        var request = Requests.Painted("zelda", WalledOff) with { Progress = _ => cancellation.Cancel() };
        Assert.That(
            () => Assistant.MakeWinnable(request, cancellation.Token), Throws.InstanceOf<OperationCanceledException>());
    }

    [Test]
    public void HasALevelVettedOnceItCanStart()
    {
        List<Level> seen = [];
        Assistant.MakeWinnable(Requests.Painted("zelda", "wwwwwww", "w.k..Dw", "wwwwwww") with { Vet = seen.Add });
        Assert.That(seen.Select(level => level.Rows[1].Count('A')), Is.EqualTo([1]));
    }

    [Test]
    public void RefusesAHugeLevel()
    {
        var request = Requests.Painted("zelda", [.. Enumerable.Repeat(new string('.', 101), 100)]);
        Assert.That(() => Assistant.MakeWinnable(request), Throws.InstanceOf<InputException>());
    }
}
