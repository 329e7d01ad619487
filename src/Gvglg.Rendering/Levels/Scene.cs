using Gvglg.Rendering.Drawing;
using Gvglg.Rendering.Sprites;
using Gvglg.Sdk;

namespace Gvglg.Rendering.Levels;

/// <summary>A sprite in a scene. Its place and size are in tiles.</summary>
public readonly record struct Actor(int Type, double X, double Y, double Width, double Height, int? Heading);

/// <summary>The sprites of a level at one moment.</summary>
public sealed class Scene(TileSet tiles, int columns, int rows, IEnumerable<Actor> actors)
{
    /// <summary>A game can stretch a sprite without limit; its picture stops here.</summary>
    private const int MaxSpritePixels = 1024;

    private readonly ILookup<int, Actor> actorsByType = actors.ToLookup(actor => actor.Type);

    /// <summary>The sprites that are present, back to front.</summary>
    public IEnumerable<int> Types => tiles.DrawingOrder.Where(actorsByType.Contains);

    /// <summary>A level as its file has it, even one that could not be played.</summary>
    public static Scene Of(TileSet tiles, Level level)
    {
        var actorsByCharacter = level.Mapping.ToDictionary(entry => entry.Key, entry => entry.Value.Select(name => Place(tiles, name)).ToArray());
        var actors = level.Rows.SelectMany((row, y) => row.SelectMany((character, x) =>
            actorsByCharacter.GetValueOrDefault(character, []).Select(actor => actor with { X = x, Y = y })));
        return new(tiles, level.Width, level.Height, actors);
    }

    /// <summary>A game in play.</summary>
    public static Scene Of(TileSet tiles, StateObservation state, Func<Observation, int?> headingOf) => Of(tiles, state, state.GetSprites(), headingOf);

    /// <summary>Some of the sprites of a game in play.</summary>
    public static Scene Of(TileSet tiles, StateObservation state, IEnumerable<Observation> sprites, Func<Observation, int?> headingOf)
    {
        double block = state.BlockSize;
        var actors = sprites.Select(sprite =>
            new Actor(sprite.Type, sprite.X / block, sprite.Y / block, sprite.Width / block, sprite.Height / block, headingOf(sprite)));
        return new(tiles, state.Columns, state.Rows, actors);
    }

    /// <summary>The sprites of a type, in the order in which they were given.</summary>
    public IEnumerable<(Actor Actor, Pose Pose)> Posed(int type)
    {
        var cells = tiles.Joins(type) ? actorsByType[type].Select(actor => (actor.X, actor.Y)).ToHashSet() : null;
        return actorsByType[type].Select(actor => (actor, PoseOf(actor, cells)));
    }

    public Canvas Paint(int tileSize) => Paint(tileSize, new Canvas(columns * tileSize, rows * tileSize), 0, 0);

    /// <summary>Paints the part of the scene that starts at a pixel over the whole canvas.</summary>
    public Canvas Paint(int tileSize, Canvas canvas, int left, int top)
    {
        canvas.Pixels.Fill(tiles.Backdrop);
        foreach (var type in Types)
        {
            foreach (var (actor, pose) in Posed(type))
            {
                int x = Pixels(actor.X) - left, y = Pixels(actor.Y) - top;
                int width = Math.Clamp(Pixels(actor.Width), 1, MaxSpritePixels), height = Math.Clamp(Pixels(actor.Height), 1, MaxSpritePixels);
                if (x < canvas.Width && y < canvas.Height && x > -width && y > -height)
                {
                    canvas.DrawImage(tiles.Tile(type, width, height, pose), x, y);
                }
            }
        }

        return canvas;

        int Pixels(double length) => (int)Math.Round(length * tileSize);
    }

    private static Actor Place(TileSet tiles, string name)
    {
        var sprite = tiles.Game.GetSprite(name);
        return new(sprite.Id, 0, 0, sprite.Parameters.GetNumber("wMult"), sprite.Parameters.GetNumber("hMult"), tiles.StartingHeading(sprite.Id));
    }

    private Pose PoseOf(Actor actor, HashSet<(double X, double Y)>? cells)
    {
        if (cells is null)
        {
            return new(actor.Heading);
        }

        var joins = JoinAt(-1, 0, Sides.Left) | JoinAt(1, 0, Sides.Right) | JoinAt(0, -1, Sides.Up) | JoinAt(0, 1, Sides.Down);
        return new(actor.Heading, joins, Pose.VariantAt((int)actor.X, (int)actor.Y));

        Sides JoinAt(int right, int down, Sides side) => Continues(actor.X + right, actor.Y + down) ? side : Sides.None;

        bool Continues(double x, double y) => x < 0 || y < 0 || x >= columns || y >= rows ? tiles.JoinsEdges : cells.Contains((x, y));
    }
}
