using Gvglg.Rendering.Drawing;
using Gvglg.Sdk;

namespace Gvglg.Rendering.Sprites;

/// <summary>Gives every sprite of a game a look that no other has: by its <c>img</c> where that says something, else by its part in the game.</summary>
internal sealed class Casting
{
    private readonly GameDescription game;
    private readonly GameAnalyzer analyzer;
    private readonly List<Look> taken = [];
    private Colour ground = ArtColours.Void;

    private Casting(GameDescription game) => (this.game, analyzer) = (game, game.Analyzer);

    /// <summary>The looks, by sprite id, and the colour of the game's empty tile.</summary>
    public static (Look[] Looks, Colour Ground) Of(GameDescription game)
    {
        var casting = new Casting(game);
        var looks = new Look[game.Sprites.Count];
        foreach (var sprite in game.Sprites.OrderBy(casting.Turn))
        {
            casting.taken.Add(looks[sprite.Id] = casting.Choose(sprite));
            casting.ground = game.Analyzer.EmptyTile.Contains(sprite.Name) ? looks[sprite.Id].Colour : casting.ground;
        }

        return (looks, casting.ground);
    }

    /// <summary>The first choice goes to the ground, then to those with a colour to their name, then to those who are seen most.</summary>
    private (bool, bool, bool, bool, bool, bool) Turn(SpriteData sprite) => (
        !analyzer.Sprites.Contains(sprite.Name),
        sprite.Parameters.GetFlags("invisible") is [true, ..],
        !analyzer.EmptyTile.Contains(sprite.Name),
        MotifBook.Find(new ImageName(sprite)) is not { } motif || NamedColour(sprite, new ImageName(sprite), motif) is null,
        !analyzer.StartingAvatars.Contains(sprite.Name) && sprite.Name != analyzer.BorderSprite,
        MotifBook.Find(new ImageName(sprite)) is null);

    private Look Choose(SpriteData sprite)
    {
        var image = new ImageName(sprite);
        var named = MotifBook.Find(image);
        var motif = named is not null && Suits(named, sprite) ? named : LeastUsed(StandIns(sprite, named), sprite);
        var colours = Colours(sprite, image, motif).Select(colour => analyzer.IsBackground(sprite.Name) ? colour : StandingOut(colour, motif)).ToList();
        var look = Enumerable.Range(0, int.MaxValue)
            .SelectMany(badge => colours.Select(colour => new Look(motif, colour, badge)))
            .First(candidate => !taken.Any(candidate.Resembles));
        var pointsSomewhere = !sprite.MovesByItself && sprite.Parameters.Given.ContainsKey("orientation");
        return look with { HasHalo = sprite.IsAvatar, HasChevron = pointsSomewhere && motif.Turning is Turning.None or Turning.Flips };
    }

    /// <summary>A picture must not mislead: a floor is quiet, what is drawn as a floor is one, and what is drawn as a wall stops something.</summary>
    private bool Suits(Motif motif, SpriteData sprite) => motif.Kind switch
    {
        _ when analyzer.IsBackground(sprite.Name) => motif.Kind is MotifKind.Ground or MotifKind.Patch,
        MotifKind.Ground => sprite.IsStatic && analyzer.GetRole(sprite.Name) == SpriteRole.Other,
        MotifKind.Wall => analyzer.GetRole(sprite.Name) == SpriteRole.Harmful || game.Interactions.Any(rule => rule.SecondSprites.Contains(sprite.Name)),
        _ => true,
    };

    /// <summary>The names of drawings that fit the sprite's part.</summary>
    private string StandIns(SpriteData sprite, Motif? unsuited) => analyzer.GetRole(sprite.Name) switch
    {
        _ when analyzer.IsBackground(sprite.Name) => "floor tile",
        _ when Math.Max(sprite.Parameters.GetNumber("wMult"), sprite.Parameters.GetNumber("hMult")) >= 2 => "block",
        SpriteRole.Avatar => sprite.IsHorizontalAvatar ? "spaceship" : "man",
        SpriteRole.Solid when sprite.IsStatic => "wall block brick metal",
        _ when unsuited is not null => sprite.MovesByItself ? "block" : "zone",
        _ when sprite.IsPortal => sprite.Type == "Portal" ? "portal" : "exit door flag",
        _ when IsShot(sprite) => sprite.MovesByItself ? "bolt laser arrow" : "slash",
        _ when sprite is { IsFleeting: true, Emits: [] } => "explosion spark",
        _ when sprite.IsStatic && sprite.Emits.Count > 0 => "hole portal",
        SpriteRole.Harmful => sprite.IsNpc ? "imp ghost bat spider ogre skeleton" : sprite.MovesByItself ? "beetle eye squid" : "spikes fire bomb",
        _ when sprite.IsNpc => "slime bird butterfly bear frog",
        _ when sprite.IsResource => "gem coin potion key heart",
        SpriteRole.Collectible => "coin star gem apple orb",
        _ when sprite.Type == "Passive" => "crate barrel boulder",
        _ when sprite.Name == analyzer.BorderSprite => "wall",
        _ => "disc lozenge triangle hexagon cross",
    };

    private bool IsShot(SpriteData sprite) =>
        !sprite.IsNpc && game.Sprites.Any(other => other.Emits.Contains(sprite.Name) && other.MovesByItself)
        && sprite.Parameters.GetFlag("is_oriented");

    private Motif LeastUsed(string names, SpriteData sprite) =>
        names.Split(' ').Select(MotifBook.Named).MinBy(motif => sprite.IsAvatar ? 0 : taken.Count(look => look.Motif.Name == motif.Name))!;

    /// <summary>A legend that shows a "red" thing in blue misleads, so a colour in the sprite's name comes first.</summary>
    private static Colour? NamedColour(SpriteData sprite, ImageName image, Motif motif) =>
        ArtColours.Within(sprite.Name) ?? image.ColourOn(motif);

    /// <summary>A figure in the colour of the ground is lightened, or darkened on light ground.</summary>
    private Colour StandingOut(Colour colour, Motif motif) => motif.Kind == MotifKind.Ground || colour.DistanceTo(ground) > 0.16
        ? colour
        : ground.DistanceTo(Colour.White) > 0.2 ? colour.Lighter(0.4) : colour.Darker(0.2);

    /// <summary>The colours to try, best first.</summary>
    private static IEnumerable<Colour> Colours(SpriteData sprite, ImageName image, Motif motif)
    {
        var inName = NamedColour(sprite, image, motif);
        var given = ArtColours.Find(sprite.Parameters.Given.GetValueOrDefault("color"));

        // Beside a picture of somebody else's, the author never saw the colour, and it is often arbitrary.
        var wasMeant = image.Path.Length == 0 || motif.Keywords.Contains(image.Path);
        var best = inName ?? (wasMeant ? given : null) ?? motif.Colour;

        // Two logs or two ponds stay brown or blue; two monsters may be any colour.
        Colour?[] tones = motif.IsTerrain || (wasMeant && given is not null) ? [best.Lighter(0.4), best.Darker(0.45)] : [];
        var quietWheel = ArtColours.Wheel.Select(colour => Quiet(colour));
        Colour?[] wishes = motif.Kind == MotifKind.Ground
            ? [Quiet(inName), motif.Colour, Quiet(given), motif.Colour.Lighter(0.14), motif.Colour.Darker(0.25), .. quietWheel]
            : [best, .. tones, motif.Colour, given, .. ArtColours.Wheel];
        return wishes.OfType<Colour>();

        Colour? Quiet(Colour? colour) => colour?.Mix(motif.Colour, 0.6);
    }
}
