namespace Gvglg.Vgdl.Tests;

/// <summary>A small game without faults, to be altered by tests.</summary>
internal static class Sample
{
    public const string Text = """
        BasicGame
            SpriteSet
                floor > Immovable hidden=True
                coin > Resource limit=3
                foe > RandomNPC cooldown=2 # café
                    bat > speed=0.5
                    rat > cons=4
                avatar > ShootAvatar stype=spark
                spark > Flicker singleton=True
            LevelMapping
                . > floor
                c > floor coin
                b > floor bat
                r > floor rat
                A > floor avatar
            InteractionSet
                avatar wall EOS > stepBack
                coin avatar > collectResource scoreChange=1
                foe spark > killSprite
                avatar foe > killSprite
            TerminationSet
                SpriteCounter stype=avatar win=False
                SpriteCounter stype=coin win=True

        """;

    public static GameDefinition Game { get; } = GameDefinition.Parse(Text);

    public static string TextWith(string old, string replacement)
    {
        var altered = Text.Replace(old, replacement, StringComparison.Ordinal);
        Assert.That(altered, Is.Not.EqualTo(Text));
        return altered;
    }

    public static GameDefinition With(string old, string replacement) => GameDefinition.Parse(TextWith(old, replacement));

    public static SpriteDefinition Sprite(this GameDefinition game, string name) => game.Sprites[game.SpriteId(name)];

    public static string Names(this GameDefinition game, IEnumerable<int> ids) => string.Join(' ', ids.Select(id => game.Sprites[id].Name));

    /// <summary>Errors and warnings, a line each.</summary>
    public static string Diagnose(Func<IReadOnlyList<Diagnostic>> read)
    {
        try
        {
            return string.Join('\n', read());
        }
        catch (VgdlException e)
        {
            return string.Join('\n', e.Diagnostics);
        }
    }

    public static string Diagnose(string game) => Diagnose(() => GameDefinition.Parse(game).Warnings);
}
