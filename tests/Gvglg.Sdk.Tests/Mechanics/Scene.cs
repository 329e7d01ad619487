using Gvglg.Vgdl;

namespace Gvglg.Sdk.Tests.Meaning;

/// <summary>Something that is different for a sprite in a game with a rule and in one without.</summary>
internal sealed record Change(string What, string Sprite);

/// <summary>
/// Two sprites, 'first' and 'second', that meet on the third tick, and a few others far away for effects to reach.
/// </summary>
/// <param name="First">The first's class and parameters.</param>
/// <param name="Second">The second's.</param>
/// <param name="Coins">What each of them that is an avatar holds by then.</param>
/// <param name="Extra">One more thing in the level or the rules.</param>
internal sealed record Scene(string First, string Second, int Coins, Scene.Twist Extra = Scene.Twist.None)
{
    public const int RuleIndex = 3;

    private const int Ticks = 8;
    private const int LastTickOfWaiting = 1;
    private const string Avatar = "MovingAvatar healthPoints=3";
    private const string Rightwards = "Missile orientation=RIGHT cooldown=3";
    private const string Leftwards = "Missile orientation=LEFT cooldown=3";

    private static readonly string[] Watched = ["first", "second", "bystander", "product", "sister"];

    public enum Twist { None, Trap, Debt, NoExit, Above, HeadOn }

    public static Change Spared { get; } = new("spared", "first");

    public static IReadOnlyList<Scene> All { get; } =
    [
        .. from coins in Enumerable.Range(0, 3)
           from scene in new Scene[]
           {
               new(Avatar, "Immovable", coins),
               new("Resource limit=9", Avatar, coins),
           }
           select scene,
        new("MovingAvatar healthPoints=1", "Immovable", 0),
        new(Avatar, "Portal stype=exit", 0),
        new(Avatar, "Portal stype=exit", 0, Twist.NoExit),
        new(Avatar, "Immovable", 0, Twist.Trap),
        new(Avatar, "Immovable", 0, Twist.Debt),
        new("Passive", "Missile orientation=DOWN cooldown=3", 0, Twist.Above),
        new(Rightwards, Leftwards, 0, Twist.HeadOn),
        new(Rightwards, "Conveyor orientation=UP", 0),
        new(Rightwards + " speed=0.5", "Immovable", 0),
        new("Missile orientation=RIGHT physicstype=CONT speed=4", "Immovable", 0),
    ];

    public bool IsAvatar(Party party) => (party == Party.First ? First : Second).Contains("Avatar");

    /// <summary>Whether what the deed needs is held here.</summary>
    public bool Meets(Deed deed) => deed.Needs is not { } needs
        || (needs.IsCeiling ? CoinsOf(needs.Holder) <= needs.Amount : CoinsOf(needs.Holder) >= needs.Amount);

    public GameDescription Game(string rule) => new(GameDefinition.Parse($"""
        BasicGame square_size=10
            SpriteSet
                coin > Resource limit=9 value={Coins}
                mark > Immovable
                trap > Immovable
                exit > Immovable
                nest > SpawnPoint stype=mark
                bystander > Missile orientation=DOWN speed=0.5 healthPoints=1
                family > Immovable
                    product > color=RED
                    sister > color=BLUE
                first > {First}
                second > {Second}
            InteractionSet
                coin first > collectResource scoreChange={(Extra == Twist.Debt ? -1 : 1)}
                coin second > collectResource
                mark nest > killSprite
                first second > {rule}
                first trap > killSprite
            TerminationSet
                Timeout limit=100 win=True
        """));

    /// <summary>What differs, on the first tick on which anything does, from the game with the rule off.</summary>
    public HashSet<Change> ChangesBy(GameDescription game)
    {
        var (with, without) = (Start(game), Start(Game("killSprite enabled=False")));
        HashSet<Change> changes = [];
        for (var tick = 0; tick < Ticks && changes.Count == 0; tick++)
        {
            var move = tick != LastTickOfWaiting + 1 ? GameAction.Nil
                : IsAvatar(Party.First) ? GameAction.Right
                : GameAction.Left;
            with.Advance(move);
            without.Advance(move);
            changes.UnionWith(Watched.SelectMany(name => Differences(name, with, without)));
        }

        return changes;
    }

    private static IEnumerable<Change> Differences(string name, StateObservation with, StateObservation without)
    {
        var type = with.GetTypeId(name);
        List<Observation> ours = [], theirs = [];
        with.GetSprites(type, ours);
        without.GetSprites(type, theirs);
        var isPlayer = ours.Count > 0 && theirs.Count > 0 && with.Avatar.Id == ours[0].Id && with.Avatar.Type == type;
        var isSpared = name == "first" && theirs.Count == 0 && ours.Count > 0;
        var health = with.AvatarHealthPoints - without.AvatarHealthPoints;
        string?[] differences =
        [
            theirs.ExceptBy(ours.Select(it => it.Id), it => it.Id).Any() ? "gone" : null,
            isSpared ? "spared" : ours.ExceptBy(theirs.Select(it => it.Id), it => it.Id).Any() ? "made" : null,
            ours.Any(one => theirs.Any(other => one.Id == other.Id && one != other)) ? "moved" : null,
            isPlayer && health != 0 ? $"health {health}" : null,
            isPlayer && with.GameScore != without.GameScore ? "score" : null,
            .. from resource in isPlayer ? ["coin", "first"] : Array.Empty<string>()
               let gain = with.AmountHeld(with.GetTypeId(resource)) - without.AmountHeld(with.GetTypeId(resource))
               select gain == 0 ? null : $"{resource} {gain}",
        ];
        return differences.OfType<string>().Select(what => new Change(what, name));
    }

    private int CoinsOf(Party party) => IsAvatar(party) ? Coins : 0;

    private StateObservation Start(GameDescription game)
    {
        var firstX = Extra switch { Twist.HeadOn => 2, Twist.Above => 4, _ => 3 };
        var secondY = Extra == Twist.Above ? 3 : 4;
        string[] trap = Extra == Twist.Trap ? ["trap"] : [];
        var hasAvatar = IsAvatar(Party.First) || IsAvatar(Party.Second);
        string[] Purse(Party party) => IsAvatar(party) ? ["coin"] : [];
        IReadOnlyList<string> SpritesAt(int x, int y) => (x, y) switch
        {
            _ when (x, y) == (firstX, 4) => ["first", .. Purse(Party.First)],
            _ when (x, y) == (4, secondY) => ["second", .. Purse(Party.Second), .. trap],
            (0, 0) => hasAvatar ? [] : ["avatar"],
            (8, 0) => ["bystander"],
            (1, 8) => ["nest"],
            (3, 8) => Extra == Twist.NoExit ? [] : ["exit"],
            (5, 8) => Coins == 1 ? ["trap"] : [],
            _ => [],
        };
        return game.TestLevel(Level.FromTiles(game.Definition, 9, 9, SpritesAt));
    }
}
