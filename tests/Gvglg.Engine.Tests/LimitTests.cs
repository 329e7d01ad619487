using Gvglg.Sdk;
using Gvglg.Vgdl;

namespace Gvglg.Engine.Tests;

/// <summary>Work that grows faster than the sprites do ends the game, and work that does not is left alone.</summary>
internal sealed class LimitTests
{
    [TestCase("stepBack")]
    [TestCase("reverseDirection")]
    public void APileIsStoppedOnOneTickWhetherOrNotEventsAreTracked(string effect)
    {
        var plain = Start($"egg egg > {effect}", "A.nnnn");
        var tracked = plain.Copy();
        tracked.TrackEvents = true;

        Assert.That(PlayOut(plain), Does.Contain($"piled up under the rule 'egg egg > {effect}' on line 17"));
        Assert.That(PlayOut(tracked), Is.EqualTo(plain.Fault));
        Assert.That(plain.GameWinner, Is.EqualTo(GameResult.Loss));
    }

    [Test]
    public void APileAtRestCountsOnEveryTick()
    {
        var plain = Start("egg egg > stepBack", "A.p", doublings: 10);
        var tracked = plain.Copy();
        tracked.TrackEvents = true;

        Assert.That(PlayOut(plain), Does.Contain("on tick 9: sprites have piled up"));
        Assert.That(PlayOut(tracked), Is.EqualTo(plain.Fault));
    }

    [Test]
    public void APileThatPassesTheLimitInOneTickFiresNothing()
    {
        var state = Start("egg egg > reverseDirection scoreChange=1", "A.p", doublings: 12);

        Assert.That(PlayOut(state), Does.Contain("on tick 0"));
        Assert.That(state.GameScore, Is.Zero);
    }

    [Test]
    public void APileThatNoRuleSetsAgainstItselfPlaysOn() =>
        Assert.That(PlayOut(Start("egg avatar > killSprite", "A.p", doublings: 10)), Is.Null);

    [Test]
    public void ThousandsOfSpritesSideBySideAreNoPile()
    {
        var rows = Enumerable.Repeat(new string('e', 60), 60).Prepend("A".PadRight(60, '.'));

        Assert.That(PlayOut(Start("egg egg > reverseDirection", string.Join('\n', rows))), Is.Null);
    }

    [Test]
    public void TrackingEventsChangesNoCountInCrowdedRandomGames()
    {
        const int Ticks = 25, Copies = 8, Crowded = 2500;
        var counted = 0;
        Seeded.Sample(RandomGames.Any, 100, composed =>
        {
            var (game, level) = composed.Load();
            var world = new World(new Rulebook(game), Games.Repeated(game, level, Copies));
            var (plain, tracked) = (new State(world), new State(world) { Journal = [] });
            world.Restart(plain, 1);
            world.Restart(tracked, 1);
            while (plain.Now is { Tick: < Ticks, IsOver: false, Population: < Crowded })
            {
                plain.PlayTick(GameAction.Right, GameAction.Use);
                tracked.PlayTick(GameAction.Right, GameAction.Use);
                Assert.That(Counts(tracked), Is.EqualTo(Counts(plain)));
            }

            counted += plain.Now.PiledContacts + plain.Now.Looks > 0 ? 1 : 0;
        });

        Assert.That(counted, Is.GreaterThan(10));

        static (long, long, ulong) Counts(State state) =>
            (state.Now.PiledContacts, state.Now.Looks, StateHash.Of(state));
    }

    [TestCase("egg floor > undoAll", "p", "the rule 'egg floor > undoAll' on line 17 has gone through")]
    [TestCase("egg floor > killAll stype=egg", "p", "the rule 'egg floor > killAll' on line 17 has gone through")]
    [TestCase("egg avatar > killSprite", "ph", "the sprites 'hound' have searched")]
    public void LongSearchesAreCounted(string rule, string cells, string message)
    {
        var game = GameDefinition.Parse(GameWith(rule, doublings: 7));
        var state = new State(new World(new Rulebook(game), Level.Parse(game, "A." + cells)));
        state.World.Restart(state, 1);
        state.Now.Looks = Limits.Looks - 99;

        state.Step(GameAction.Nil, GameAction.Nil);
        state.Step(GameAction.Nil, GameAction.Nil);

        Assert.That(Limits.Explain(state), Does.Contain(message));
        Assert.That(state.Now.IsOver, Is.True);
    }

    private static StateObservation Start(string rule, string level, int doublings = 1) =>
        Games.Start(GameWith(rule, doublings), level);

    private static string GameWith(string rule, int doublings) => $"""
        BasicGame
            SpriteSet
                floor > Immovable
                nest > SpawnPoint stype=egg
                yeast > Immovable
                egg > Passive
                hound > Chaser stype=egg
            LevelMapping
                . > floor
                n > nest
                h > hound
                e > egg
                p > floor yeast egg
            InteractionSet
                egg yeast > cloneSprite repeat={doublings}
                yeast egg > killSprite
                {rule}
        """;

    private static string? PlayOut(StateObservation state) => state.Play(new string('N', state.TickLimit + 1)).Fault;
}
