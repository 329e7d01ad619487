using Gvglg.Evaluation.Difficulty;
using Gvglg.Rendering.Drawing;

namespace Gvglg.Studio.Scenarios;

/// <summary>What Assets/studio/scenario-picture.js draws. Points are [x, y], as in the file.</summary>
internal static class ScenarioViews
{
    private const int HeatPieces = 200;

    public static object OfGround(Scenario scenario, int ownObstacles) => new
    {
        Size = Pair(scenario.Size),
        Walls = scenario.Obstacles.Skip(ownObstacles).Select(wall => wall.GetCorners().Select(Pair)),
    };

    public static object OfScore(ScenarioScore score)
    {
        var heat = score.GetHeat(HeatPieces);
        var peak = heat.Select(piece => piece.Rate).DefaultIfEmpty().Max();
        return new
        {
            score.Difficulty,
            score.PlayerRoute.Length,
            score.Duration,
            Peak = peak,
            Path = score.PlayerRoute.Points.Select(Pair),
            Heat = heat.OrderBy(piece => piece.Rate)
                .Select(piece => new { From = Pair(piece.From), To = Pair(piece.To), Colour = ColourRamp.Heat.At(piece.Rate / peak).ToString() }),
            Agents = score.ByAgent.Zip(score.AgentRoutes, (difficulty, route) => new { Difficulty = difficulty, Path = route.Points.Select(Pair) }),
        };
    }

    /// <summary>The fields of the file that tuning has changed, by name, with their new values.</summary>
    public static Dictionary<string, object> OfChanges(Scenario before, Scenario after)
    {
        Dictionary<string, object> changes = [];
        foreach (var (i, (old, tuned)) in before.Obstacles.Zip(after.Obstacles).Index())
        {
            Note($"obstacles[{i}].position", old.Position != tuned.Position, new[] { tuned.Position.X, tuned.Position.Y });
            Note($"obstacles[{i}].angle", old.Angle != tuned.Angle, tuned.Angle);
        }

        foreach (var (i, (old, tuned)) in before.Agents.Zip(after.Agents).Index())
        {
            foreach (var setting in Enum.GetValues<AgentSetting>())
            {
                var name = setting.ToString().ToLowerInvariant();
                Note($"agents[{i}].{name}", old[setting] != tuned[setting], tuned[setting]);
            }
        }

        return changes;

        void Note(string field, bool differs, object value)
        {
            if (differs)
            {
                changes[field] = value;
            }
        }
    }

    // Single precision is finer than a pixel, and half as long in JSON.
    private static float[] Pair(Point point) => [(float)point.X, (float)point.Y];
}
