using Gvglg.Rendering.Drawing;
using Gvglg.Rendering.Sprites;
using Gvglg.Sdk;

namespace Gvglg.Rendering.Levels;

/// <summary>Where the first player's avatar goes in a log, and which rules fire on the way.</summary>
public sealed class Route
{
    /// <summary>A longer step is a teleport, and is not drawn.</summary>
    private const double LongestStep = 2.5;

    private readonly List<List<(double X, double Y)>> legs = [];
    private readonly int[] ruleUses;

    public Route(GameDescription game, Level level, ActionLog log)
    {
        ruleUses = new int[game.Interactions.Count];
        var start = game.TestLevel(level, log.Seed);
        start.TrackEvents = true;
        Note(start);
        Result = new Match(start) { Observer = Note }.Replay(log);
    }

    public MatchResult Result { get; }

    /// <summary>For each of the game's interactions, how often it fired.</summary>
    public IReadOnlyList<int> RuleUses => ruleUses;

    /// <summary>Draws the route on a picture of the whole level, and returns that picture.</summary>
    public Canvas DrawOn(Canvas picture, int tileSize)
    {
        var thickness = Math.Max(1.5, tileSize / 12.0);
        foreach (var (colour, width) in new[] { (Colour.Ink, thickness + 1.6), (ArtColours.Get("yellow"), thickness) })
        {
            foreach (var (from, to) in legs.SelectMany(leg => leg.Zip(leg.Skip(1))))
            {
                picture.DrawLine(from.X * tileSize, from.Y * tileSize, to.X * tileSize, to.Y * tileSize, colour, width);
            }
        }

        return picture;
    }

    private void Note(StateObservation state)
    {
        foreach (var happening in state.LastEvents)
        {
            ruleUses[happening.Rule]++;
        }

        if (state.Avatar is not { Type: >= 0 } avatar)
        {
            return;
        }

        (double X, double Y) centre = ((avatar.X + (avatar.Width / 2.0)) / state.BlockSize, (avatar.Y + (avatar.Height / 2.0)) / state.BlockSize);
        if (legs is not [.., [.., var last]] || double.Hypot(centre.X - last.X, centre.Y - last.Y) > LongestStep)
        {
            legs.Add([]);
        }

        legs[^1].Add(centre);
    }
}
