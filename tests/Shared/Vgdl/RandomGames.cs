using System.Text;
using CsCheck;
using Gvglg.Sdk;
using Gvglg.Vgdl;

namespace Gvglg.Testing;

/// <summary>The text of a valid game and of a level with an avatar for each player.</summary>
internal sealed record RandomGame(string GameText, string LevelText)
{
    public (GameDefinition Game, Level Level) Load()
    {
        var game = GameDefinition.Parse(GameText);
        return (game, Level.Parse(game, LevelText).RequireAvatars());
    }

    public override string ToString() => $"{GameText}\n{LevelText}";
}

/// <summary>Composes games from the language's tables, so that every class, effect, termination and field occurs.</summary>
internal sealed class RandomGames
{
    // These only relabel a sprite, and Java crashes when the label contradicts the class.
    private static readonly string[] Labels = ["is_avatar", "is_resource"];

    private readonly PCG dice;
    private readonly StringBuilder text = new();
    private readonly int players;
    private readonly string[] avatars;
    private readonly string[] things;
    private readonly string[] everyName;

    private RandomGames(ulong seed)
    {
        dice = new PCG(1, seed);
        players = Chance(20) ? 2 : 1;
        avatars = Names("hero", players + Below(2));
        things = Names("thing", 2 + Below(6));
        everyName = ["wall", "avatar", "group", "gem", .. avatars, .. things];
    }

    public static Gen<RandomGame> Any { get; } = Gen.ULong.Select(FromSeed);

    public static RandomGame FromSeed(ulong seed)
    {
        var games = new RandomGames(seed);
        return new RandomGame(games.ComposeGame(), games.ComposeLevel());
    }

    private static string[] Names(string stem, int count) => [.. Enumerable.Range(0, count).Select(i => stem + i)];

    private int Below(int limit) => (int)dice.Next((uint)limit);

    private bool Chance(int percent) => Below(100) < percent;

    private T Pick<T>(params IReadOnlyList<T> items) => items[Below(items.Count)];

    private void Line(int depth, string line) => text.Append(' ', 4 * depth).Append(line).Append('\n');

    private string ComposeGame()
    {
        Line(0, $"BasicGame no_players={players} no_counters={Pick(0, 2)} obs=wall{(Chance(50) ? $" square_size={Pick(7, 10, 32)}" : "")}");
        ComposeSprites();
        Line(1, "LevelMapping");
        Line(2, ". > floor");
        Line(2, "g > floor gem");
        foreach (var (i, name) in avatars.Index())
        {
            Line(2, $"{(char)('A' + i)} > floor {name}");
        }

        foreach (var (i, name) in things.Index())
        {
            Line(2, $"{i} > floor {name}{(Chance(10) ? " gem" : "")}");
        }

        Line(1, "InteractionSet");
        Line(2, $"avatar wall{(Chance(70) ? " EOS" : "")} > stepBack");
        for (var rules = 2 + Below(12); rules > 0; rules--)
        {
            Line(2, Rule());
        }

        Line(1, "TerminationSet");
        for (var ends = Below(3); ends > 0; ends--)
        {
            var end = Pick(TerminationTable.Table.Entries);
            Line(2, end.Name + Assignments(end));
        }

        Line(2, "SpriteCounter stype=avatar limit=0 win=False");
        Line(2, $"Timeout limit={20 + Below(200)} win=True");
        return text.ToString();
    }

    private void ComposeSprites()
    {
        const int FirstAvatar = (int)SpriteClass.MovingAvatar;
        var classes = SpriteTable.Table.Entries;
        Line(1, "SpriteSet");
        Line(2, "floor > Immovable hidden=True");
        Line(2, $"gem > Resource limit={1 + Below(5)}");
        Line(2, Chance(50) ? "group >" : "group > cooldown=2");
        var grouped = 1 + Below(things.Length);
        foreach (var (i, name) in things.Index())
        {
            var entry = classes[Below(FirstAvatar)];
            Line(i < grouped ? 3 : 2, $"{name} > {entry.Name}{Assignments(entry)}");
        }

        Line(2, "avatar >");
        foreach (var name in avatars)
        {
            var entry = classes[FirstAvatar + Below(classes.Count - FirstAvatar)];
            Line(3, $"{name} > {entry.Name}{Assignments(entry)}");
        }

        if (Chance(50))
        {
            Line(2, "wall > Immovable solid=True");
        }
    }

    private string Rule()
    {
        var effect = Pick(EffectTable.Table.Entries);
        var first = Chance(30) ? "avatar" : Pick(everyName);
        var values = Assignments(effect);
        if (effect.Name == "addTimer")
        {
            var delayed = EffectTable.Of(Pick(EffectKind.TransformToAll, EffectKind.KillAll, EffectKind.SetSpeedForAll, EffectKind.KillSprite));
            values = $" ftype={delayed.Name} timer={Below(8)}{Assignments(delayed)}";
        }
        else if (effect.Name == "transformTo" && first == "avatar")
        {
            values += $" stype={Pick(avatars)}";
        }

        return Below(10) switch
        {
            0 => $"{first} EOS > {effect.Name}{values}",
            1 => $"{first} TIME > {effect.Name}{values} timer={1 + Below(9)} repeating={Chance(60)}{(Chance(50) ? " nextExecution=1" : "")}",
            2 => $"{first} {Pick(everyName)} {Pick(everyName)} > {effect.Name}{values}",
            _ => $"{first} {(Chance(15) ? "floor" : Pick(everyName))} > {effect.Name}{values}",
        };
    }

    private string Assignments(Entry entry) => string.Concat(
        from field in entry.Fields.Values
        where !Labels.Contains(field.Name)
        let isOwn = entry.Parent is not null && !Common(entry).Fields.ContainsKey(field.Name)
        where field.Is(FieldTraits.Required) || Chance(field.NamesSprites ? 80 : isOwn || field.Name is "speed" or "orientation" or "scoreChange" ? 40 : 4)
        select $" {field.Name}={Value(field)}");

    private static Entry Common(Entry entry) => entry.Parent is null ? entry : Common(entry.Parent);

    private string Value(Field field) => field.Type switch
    {
        FieldType.Int => Pick("0", "1", "1", "2", "3", "7"),
        FieldType.Number when field.Name is "wMult" or "hMult" or "mass" => Pick("0.5", "1", "2"),
        FieldType.Number => Pick("0", "0.1", "0.25", "0.5", "1", "1", "2"),
        FieldType.Flag => Pick("True", "False"),
        FieldType.Direction => Pick("UP", "DOWN", "LEFT", "RIGHT"),
        FieldType.Colour or FieldType.Physics => Pick(Values.Words(field.Type)),
        FieldType.Effect => Pick("killSprite", "stepBack", Pick(EffectTable.Table.Entries).Name),
        FieldType.Sprite => SpriteFor(field),
        FieldType.Sprites => Chance(30) ? $"{SpriteFor(field)},{SpriteFor(field)}" : SpriteFor(field),
        FieldType.Scores => Pick("1", "-1", "2,0"),
        FieldType.Counts => Pick("1,0", "0,1"),
        FieldType.Flags => Pick("True", "False", "True,False"),
        _ => "picture",
    };

    private string SpriteFor(Field field) => field.Name is "resource" or "ammo" or "heldResource" or "resource_name" ? "gem"
        : field.Is(FieldTraits.Creates) ? Pick([.. things, "gem"])
        : Pick(everyName);

    private string ComposeLevel()
    {
        var (width, height, isWalled) = (5 + Below(9), 5 + Below(6), Chance(70));
        var rows = new char[height][];
        for (var y = 0; y < height; y++)
        {
            rows[y] = new char[width];
            for (var x = 0; x < width; x++)
            {
                var isEdge = x == 0 || y == 0 || x == width - 1 || y == height - 1;
                rows[y][x] = (isWalled && isEdge) || Chance(8) ? 'w' : Chance(20) ? (char)('0' + Below(things.Length)) : Chance(5) ? 'g' : '.';
            }
        }

        for (var player = 0; player < players; player++)
        {
            rows[1 + (2 * player)][1 + Below(width - 2)] = (char)('A' + player);
        }

        return string.Concat(rows.Select(row => new string(row) + "\n"));
    }
}
