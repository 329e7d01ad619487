using Gvglg.Evaluation;
using Gvglg.Evaluation.Depth;
using Gvglg.Sdk;

namespace Gvglg.Generators.Designing;

/// <summary>Says how good a winnable level is: how it looks, how much of the game its win uses, and how near it is to the difficulty asked for.</summary>
internal sealed class Critic(GameDescription game, Palette palette, Brief brief, Habits habits)
{
    private const int StumbleCount = 48;
    private const double LengthShare = 0.55, PerilShare = 0.3, SearchShare = 0.15;

    // The win's length counts from the least that is allowed, up to eight times that.
    private const double LengthDoublings = 3;

    private readonly int mechanics = Math.Max(1, game.Interactions.Count(IsMechanic));

    /// <summary>The part of the merit that needs no play.</summary>
    public double Looks(Blueprint plan, Site site)
    {
        var (width, height) = habits.SizeOf(plan.Layout);
        Tile[] cast = [.. palette.Tiles.Where(tile => tile.Role != Role.Floor && tile != palette.Wall)];
        var presence = cast.Length == 0 ? 1 : cast.Count(tile => site.CountOf(tile) > 0) / (double)cast.Length;
        var misfit = plan.Features.Select(feature => Misfit(feature, plan, site)).Sum() / Math.Sqrt(1.0 + plan.Features.Count) * 0.8;
        var isUsualBarrier = plan.Barrier == palette.Wall || plan.Barrier is { IsFiller: true } || palette.Wall is null;
        return 2.5 * presence + 1.2 * habits.AppealOf(plan.Layout) - misfit - 0.9 * (Ratio(plan.Width, width) + Ratio(plan.Height, height))
            + (plan.Symmetry == Symmetry.None ? 0 : 0.1) + (plan.IsFramed ? 0.2 : 0) + (isUsualBarrier ? 0.2 : 0)
            - 0.35 * plan.WingColumns
            - (site.StrandsSomething() ? 4 : 0) - 0.06 * Strays(site);
    }

    /// <summary>Replays the win, and adds what it shows.</summary>
    public Assessment Plays(
        Assessment verdict, Blueprint plan, Site site, StateObservation start, long stepsToWin)
    {
        var win = verdict.Win!;
        HashSet<int> rules = [], met = [], visited = [];
        var state = start.Copy();
        state.Restart(win.Seed);
        state.TrackEvents = true;
        foreach (var move in win.Moves)
        {
            state.Advance(move.First, move.Second);
            visited.Add(site.Grid.CellOfAvatar(state));
            foreach (var happened in state.LastEvents)
            {
                if (IsMechanic(game.Interactions[happened.Rule]))
                {
                    rules.Add(happened.Rule);
                    met.UnionWith([happened.FirstType, happened.SecondType]);
                }
            }
        }

        var leavesScreen = visited.Remove(Grid.Outside) && !palette.HasEdges;
        state.Restart(win.Seed);
        var stumbles = new Stumbles(state, [.. win.Moves.Select(move => move.First)], StumbleCount, win.Seed);
        var peril = Math.Min(1, 2 * stumbles.Peril);
        var search = Math.Clamp(Math.Log10(stepsToWin / (20.0 * win.Moves.Count)) / 2, 0, 1);
        var difficulty = palette.Stakes.WinsByTime && win.Moves.Count >= start.TickLimit
            ? (LengthShare + PerilShare) * Math.Sqrt(peril) + SearchShare * search
            : LengthShare * LengthOf(win.Moves.Count) + PerilShare * peril + SearchShare * search;
        var richness = 1.2 * Involvement(plan, site, met, visited) + 0.8 * Math.Sqrt((double)rules.Count / mechanics);
        var merit = richness - (leavesScreen ? 3 : 0);
        return verdict with { Difficulty = difficulty, Merit = verdict.Merit + merit + Fit(difficulty, win.Moves.Count) };
    }

    private static bool IsMechanic(InteractionData rule) => !rule.Blocks && rule.SecondSprites.Count > 0;

    private static double Ratio(double one, double other) => Math.Abs(Math.Log(one / other));

    private static double LengthOf(int moves) => Math.Clamp(Math.Log2((double)moves / LevelEvaluator.LeastMoves) / LengthDoublings, 0, 1);

    /// <summary>The lone tiles of the kinds that belong in groups.</summary>
    private static int Strays(Site site) => site
        .CellsOf(tile => tile.Role is Role.Hazard or Role.Breakable or Role.Wall or Role.Faller && tile != site.Palette.Wall)
        .Count(cell => !site.Gates.Contains(cell) && !site.Grid.Neighbours(cell, Step.Around).Any(other => site[other] == site[cell]));

    /// <summary>The share of the things to be used that the win uses.</summary>
    private static double Involvement(Blueprint plan, Site site, HashSet<int> met, HashSet<int> visited) => plan.Features.Select(feature => feature.Tile)
        .Where(tile => tile.Role is Role.Door or Role.Key or Role.Piece or Role.Socket or Role.Teleport or Role.Arrow
            or Role.Breakable or Role.Loot or Role.Fixture)
        .Select(tile => met.Contains(tile.Main!.Id) || visited.Any(cell => site[cell] == tile) ? 1.0 : 0).DefaultIfEmpty(1).Average();

    private double Fit(double difficulty, int moves)
    {
        // A win that is barely long enough may have a shorter one that the solver missed.
        double margin = Math.Min(0, (moves - 1.3 * LevelEvaluator.LeastMoves) / 12), aim = brief.FollowsPaper ? 0.3 : 0.08 + 0.67 * brief.Difficulty;
        double Miss(double value) => Math.Abs(value - aim) * (brief.IsDifficultyAsked ? 2.5 : value < aim ? 1 : 0.3);

        // The length aims for the same value, so that danger alone cannot stand in for it.
        return margin - Miss(difficulty) - Miss(LengthOf(moves));
    }

    private double Misfit(Feature feature, Blueprint plan, Site site)
    {
        var rank = Array.IndexOf(habits.MotifsOf(feature.Tile, plan.Layout), feature.Motif);
        var count = feature.Motif is Motif.Gate or Motif.Lane or Motif.Fill || feature.Tile.Role == Role.Socket ? feature.Count : site.CountOf(feature.Tile);
        return (rank < 0 ? 1 : 0.1 * rank) + 0.7 * Ratio(count + 0.5, habits.CountOf(feature.Tile, feature.Motif, plan) + 0.5);
    }
}
