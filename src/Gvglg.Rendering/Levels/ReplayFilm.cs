using Gvglg.Rendering.Drawing;
using Gvglg.Rendering.Sprites;
using Gvglg.Sdk;

namespace Gvglg.Rendering.Levels;

/// <summary>A log played out as a GIF, above a line with the move, the score and the result.</summary>
public sealed class ReplayFilm
{
    private const int ViewWidth = 720;
    private const int ViewHeight = 480;
    private const int SmallestTile = 16;
    private const int BarWidth = 280;
    private const int BarHeight = 24;
    private const int MaxFrames = 400;

    private readonly TileSet tiles;
    private readonly Level level;
    private readonly int tileSize;
    private readonly Canvas view;
    private readonly Canvas frame;
    private Dictionary<int, (int X, int Y, int? Heading)> lastSeen = [];
    private (int Left, int Top) camera;

    private ReplayFilm(TileSet tiles, Level level, int? tileSize)
    {
        (this.tiles, this.level) = (tiles, level);
        this.tileSize = tileSize ?? Math.Max(SmallestTile, LevelPicture.TileToFit(level, ViewWidth, ViewHeight));

        // A larger tile is a wish for a larger picture, up to a point.
        var zoom = tileSize is null ? 1 : 2;
        view = new Canvas(Math.Min(level.Width * this.tileSize, zoom * ViewWidth), Math.Min(level.Height * this.tileSize, zoom * ViewHeight));
        frame = new Canvas(Math.Max(view.Width, BarWidth), view.Height + BarHeight);
    }

    /// <summary>The GIF. A long game plays faster and skips ticks.</summary>
    public static byte[] Shoot(TileSet tiles, Level level, ActionLog log, int? tileSize = null)
    {
        var film = new ReplayFilm(tiles, level, tileSize);
        var start = tiles.Game.TestLevel(level, log.Seed);
        var match = new Match(start);
        var moves = match.Replay(log).MoveCount;

        using var animation = new Animation(film.frame.Width, film.frame.Height);
        var stride = 1 + (moves / Math.Min(MaxFrames, animation.MaxFrames));
        var tick = TimeSpan.FromSeconds(Math.Clamp(16.0 / Math.Max(1, moves), 0.04, 0.16));
        animation.Add(film.Frame(start), TimeSpan.FromSeconds(0.8));
        match.Observer = state =>
        {
            if (state.GameTick % stride == 0 || state.GameTick == moves)
            {
                animation.Add(film.Frame(state), state.GameTick == moves ? TimeSpan.FromSeconds(2) : tick * stride);
            }
        };
        match.Replay(log);
        return animation.ToGif();
    }

    /// <summary>The view turns like a page, only when the avatar nears its edge: scrolling would change every pixel of every frame.</summary>
    private static int Follow(int start, int position, int viewLength, int levelLength)
    {
        var share = (double)(position - start) / viewLength;
        var wanted = share > 0.85 ? position - (viewLength / 4) : share < 0.1 ? position - (viewLength * 3 / 4) : start;
        return Math.Clamp(wanted, 0, levelLength - viewLength);
    }

    private static string Outcome(StateObservation state) => (state.IsGameOver, state.PlayerCount) switch
    {
        (false, _) => "",
        (true, 1) => state.GameWinner == GameResult.Win ? "won" : "lost",
        _ => (state.GetWinner(0) == GameResult.Win, state.GetWinner(1) == GameResult.Win) switch
        {
            (true, true) => "both won",
            (true, false) => "player 1 won",
            (false, true) => "player 2 won",
            _ => "nobody won",
        },
    };

    private Canvas Frame(StateObservation state)
    {
        if (state.IsAvatarAlive)
        {
            camera = (
                Follow(camera.Left, (int)((long)state.Avatar.X * tileSize / state.BlockSize), view.Width, level.Width * tileSize),
                Follow(camera.Top, (int)((long)state.Avatar.Y * tileSize / state.BlockSize), view.Height, level.Height * tileSize));
        }

        var seen = new Dictionary<int, (int X, int Y, int? Heading)>();
        var scene = Scene.Of(tiles, state, sprite => (seen[sprite.Id] = (sprite.X, sprite.Y, HeadingOf(sprite))).Heading);
        lastSeen = seen;
        frame.Pixels.Fill(Colour.Ink);
        frame.DrawImage(scene.Paint(tileSize, view, camera.Left, camera.Top), (frame.Width - view.Width) / 2, 0);

        var scores = string.Join(" : ", Enumerable.Range(0, state.PlayerCount).Select(player => state.GetScore(player)));
        var health = state.IsAvatarAlive && state.AvatarHealthPoints > 0 ? $"   health {state.AvatarHealthPoints}" : "";
        var middle = view.Height + (BarHeight / 2.0);
        frame.DrawText($"score {scores}{health}", 8, middle, 14, Colour.Paper);
        var colour = state.IsGameOver ? ArtColours.Get("yellow") : Colour.Paper;
        frame.DrawText($"{Outcome(state)}   move {state.GameTick}", frame.Width - 8, middle, 14, colour, TextAnchor.End);
        return frame;
    }

    private int? HeadingOf(Observation sprite) => tiles.HeadingOf(sprite, lastSeen.TryGetValue(sprite.Id, out var last) ? last : null);
}
