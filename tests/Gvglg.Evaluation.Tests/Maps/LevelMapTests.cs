using Gvglg.Evaluation.Maps;
using Gvglg.Sdk;
using Gvglg.Vgdl;

namespace Gvglg.Evaluation.Tests.Maps;

public class LevelMapTests
{
    private static readonly GameDescription Game = new(GameDefinition.Parse("""
        BasicGame
            SpriteSet
                gate > Immovable
                key > Resource
                veil > Immovable
                charm > Immovable
                arrival > Immovable
                hole > Portal stype=arrival
                prize > Immovable
                spikes > Immovable
                hero >
                    plain > MovingAvatar
                    charmed > MovingAvatar
            LevelMapping
                A > plain
                G > gate
                k > key
                V > veil
                c > charm
                a > arrival
                h > hole
                p > prize
                s > spikes
            InteractionSet
                gate hero > killIfOtherHasMore resource=key limit=1
                hero wall gate EOS > stepBack
                plain veil > stepBack
                key hero > collectResource
                plain charm > transformTo stype=charmed
                hero hole > teleportToExit
                prize hero > killSprite
                hero spikes > killSprite
            TerminationSet
                SpriteCounter stype=prize limit=0 win=True
                SpriteCounter stype=hero limit=0 win=False
        """, "test.txt"));

    private static Level LevelOf(string rows) => Level.FromRows(Game.Definition, rows.Split('/'));

    [TestCase("A..p", 3)]
    [TestCase("A.wp", null)]
    [TestCase("k.AGp", 6)]
    [TestCase("AGkp", null)]
    [TestCase("c.AVp", 6)]
    [TestCase("k.AVp", null)]
    [TestCase("Ahwap", 3)]
    [TestCase("Aawhp", null)]
    public void WallsDoorsAndPortalsComeFromTheRules(string row, int? moves)
    {
        var search = new LevelMap(Game, LevelOf(row)).Graph.Search(row.IndexOf('A'));
        var prize = row.IndexOf('p');
        Assert.That(search.Reaches(prize) ? search.Distances[prize] : (int?)null, Is.EqualTo(moves));
    }

    [Test]
    public void TheDefaultSetsSetTheAvatarAgainstDanger()
    {
        var report = new LevelMap(Game, LevelOf("A.p.....s")).Measure();
        Assert.That(report.References, Is.EquivalentTo(new[] { "plain", "spikes" }));
        Assert.That(report.Measures, Is.EqualTo(new MapMeasures(Fs: 0.5, Fa: 6 / 9.0, Fe: 1, Bs: 0.5, Ba: 1, Be: 1)));
    }

    [Test]
    public void NamesAreSpritesOrRoles() =>
        Assert.That(LevelMap.SpritesNamed(Game, ["avatar", "goal", "key", "harmful"]), Is.EqualTo(new[] { "plain", "charmed", "prize", "key", "spikes" }));

    [Test]
    public void ALevelWithTooManyReferenceTilesIsNotMeasured()
    {
        var report = new LevelMap(Game, Level.FromRows(Game.Definition, Enumerable.Repeat(new string('s', 150), 150))).Measure();
        Assert.That((report.ReferenceTileCount, report.Measures), Is.EqualTo((22_500, (MapMeasures?)null)));
    }
}
