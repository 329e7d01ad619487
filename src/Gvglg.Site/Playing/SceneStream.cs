using System.Runtime.InteropServices;
using Gvglg.Rendering.Levels;
using Gvglg.Rendering.Sprites;
using Gvglg.Sdk;

namespace Gvglg.Site.Playing;

/// <summary>
/// Tells a browser what changed on the board. It sends only what is to be seen: no level text, no invisible sprite, and ids of its own in
/// reading order, because the engine's ids follow from how the level's author wrote its mapping.
/// </summary>
internal sealed class SceneStream(GameKit game)
{
    private readonly Layer[] layers =
        [.. game.Tiles.DrawingOrder.Where(type => !game.Tiles.IsInvisible(type)).Select((type, depth) => new Layer(type, depth))];

    private readonly Dictionary<(int Type, Pose Pose), int> looks = [];
    private readonly List<Look> newLooks = [];
    private readonly List<int> put = [];
    private readonly List<int> gone = [];
    private List<Observation> present = [];
    private bool hasBegun;
    private int nextId;

    /// <summary>Adds the board's changes to a frame, which must be sent before the next call.</summary>
    public Frame Describe(StateObservation state, Frame frame)
    {
        newLooks.Clear();
        put.Clear();
        gone.Clear();
        int? avatar = null;
        foreach (var layer in layers)
        {
            if (!hasBegun || state.CanChange(layer.Type))
            {
                Update(layer, state);
            }

            if (layer.Type == state.Avatar.Type && layer.Shown.TryGetValue(state.Avatar.Id, out var shown))
            {
                avatar = shown.Id;
            }
        }

        hasBegun = true;
        return frame with { Looks = OrNull(newLooks), Put = OrNull(put), Gone = OrNull(gone), Avatar = avatar };
    }

    /// <summary>Forgets which way sprites were moving, after a jump in time.</summary>
    public void Cut() => Array.ForEach(layers, layer => layer.IsCut = true);

    private static List<T>? OrNull<T>(List<T> list) => list.Count > 0 ? list : null;

    private void Update(Layer layer, StateObservation state)
    {
        present.Clear();
        state.GetSprites(layer.Type, present);
        var isCut = layer.IsCut;
        layer.IsCut = false;
        if (!isCut && CollectionsMarshal.AsSpan(present).SequenceEqual(CollectionsMarshal.AsSpan(layer.Sprites)))
        {
            return;
        }

        (layer.Sprites, present) = (present, layer.Sprites);
        var before = layer.Shown;
        var sprites = layer.Sprites.OrderBy(sprite => (sprite.Y, sprite.X)).ToList();
        var scene = Scene.Of(game.Tiles, state, sprites, sprite =>
            game.Tiles.HeadingOf(sprite, !isCut && before.TryGetValue(sprite.Id, out var last) ? (last.X, last.Y, last.Heading) : null));
        layer.Shown = new(sprites.Count);
        foreach (var (sprite, (actor, pose)) in sprites.Zip(scene.Posed(layer.Type)))
        {
            var id = before.Remove(sprite.Id, out var was) ? was.Id : ++nextId;
            var now = layer.Shown[sprite.Id] = new Shown(id, LookOf(layer, pose), sprite.X, sprite.Y, sprite.Width, sprite.Height, actor.Heading);
            if (now != was)
            {
                put.AddRange(now.Id, now.Look, now.X, now.Y, now.Width, now.Height);
            }
        }

        gone.AddRange(before.Values.Select(sprite => sprite.Id));
    }

    private int LookOf(Layer layer, Pose pose)
    {
        if (!looks.TryGetValue((layer.Type, pose), out var id))
        {
            id = looks[(layer.Type, pose)] = looks.Count;
            newLooks.Add(new Look(id, layer.Depth, game.Art(layer.Type, pose)));
        }

        return id;
    }

    private readonly record struct Shown(int Id, int Look, int X, int Y, int Width, int Height, int? Heading);

    /// <summary>The sprites of one type as the browser has them.</summary>
    private sealed record Layer(int Type, int Depth)
    {
        public List<Observation> Sprites { get; set; } = [];

        /// <summary>By the engine's id.</summary>
        public Dictionary<int, Shown> Shown { get; set; } = [];

        public bool IsCut { get; set; }
    }
}
