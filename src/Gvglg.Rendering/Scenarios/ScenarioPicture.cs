using Gvglg.Evaluation.Difficulty;
using Gvglg.Rendering.Drawing;

namespace Gvglg.Rendering.Scenarios;

/// <summary>A scenario from above, with the player's path as a heat map.</summary>
public sealed class ScenarioPicture
{
    private const int LongestSide = 720;
    private const int Margin = 12;
    private const int LegendWidth = 170;
    private const int NarrowestPicture = 620;
    private const int HeatPieces = 400;
    private const double PathThickness = 6;

    private static readonly Colour Floor = Colour.Hex(0xEFEADF);
    private static readonly Colour Wall = Colour.Hex(0x56526A);
    private static readonly Colour Crate = Colour.Hex(0xA9825A);
    private static readonly Colour Enemy = Colour.Hex(0x7B3FA0);
    private static readonly Colour AreaColour = Colour.Series[0];

    private readonly Scenario scenario;
    private readonly double scale;
    private readonly Canvas map;

    private ScenarioPicture(Scenario scenario)
    {
        this.scenario = scenario;
        scale = Math.Min(LongestSide / scenario.Size.X, LongestSide / scenario.Size.Y);
        map = new Canvas((int)Math.Ceiling(scenario.Size.X * scale), (int)Math.Ceiling(scenario.Size.Y * scale), Floor);
    }

    public static Canvas Draw(Scenario scenario, ScenarioScore score)
    {
        var heat = score.GetHeat(HeatPieces);
        var peak = heat.Select(piece => piece.Rate).DefaultIfEmpty().Max();
        var picture = new ScenarioPicture(scenario);
        picture.DrawGround();
        picture.DrawAgents(score);
        picture.DrawPath(score.PlayerRoute, heat, peak);

        var map = picture.map;
        var canvas = new Canvas(Math.Max(NarrowestPicture, map.Width) + 2 * Margin, map.Height + ColourRamp.LegendHeight + 3 * Margin, Colour.Paper);
        int top = map.Height + 2 * Margin, legend = canvas.Width - Margin - LegendWidth;
        canvas.DrawImage(map, (canvas.Width - map.Width) / 2, Margin);
        var title = $"{(scenario.Name is { } name ? Font.Fit(name, 16, legend / 2.0) + ": d" : "D")}ifficulty {Rounded(score.Difficulty)}";
        canvas.DrawText(title, Margin, top + 9, 16, Colour.Ink);
        DrawKey(canvas, top + 36);
        ColourRamp.Heat.DrawLegend(canvas, legend, top, LegendWidth, "Difficulty a unit of time", "0", Rounded(peak));
        return canvas;
    }

    private static string Rounded(double value) => value is >= 1000 and < 1e9 ? $"{value:N0}" : $"{value:G4}";

    private static void DrawKey(Canvas canvas, double y)
    {
        double x = Margin;
        (string, Colour)[] key = [("agent, range, patrol", Enemy), ("fixed", Wall), ("obstacle", Crate), ("area", AreaColour.Lighter(0.6))];
        foreach (var (label, colour) in key)
        {
            canvas.FillRectangle(x, y - 5, 10, 10, colour, colour == Enemy ? 5 : 0);
            canvas.DrawText(label, x + 14, y, 12, Colour.Muted);
            x += Font.Measure(label, 12) + 28;
        }
    }

    private void DrawGround()
    {
        foreach (var area in scenario.Areas)
        {
            var (x, y) = Pixel(area.Position - area.Size * 0.5);
            map.FillRectangle(x, y, area.Size.X * scale, area.Size.Y * scale, AreaColour.WithOpacity(0.08));
            map.DrawRectangle(x, y, area.Size.X * scale, area.Size.Y * scale, AreaColour.WithOpacity(0.45));
        }

        foreach (var obstacle in scenario.Obstacles)
        {
            // A little larger, or the floor would shine through where two meet.
            var drawn = obstacle with { Size = obstacle.Size + new Point(1, 1) * (1 / scale) };
            map.FillPolygon(drawn.GetCorners().Select(Pixel), obstacle.IsFixed ? Wall : Crate);
        }
    }

    private void DrawAgents(ScenarioScore score)
    {
        foreach (var (agent, route) in scenario.Agents.Zip(score.AgentRoutes))
        {
            var (x, y) = Pixel(agent.Position);
            DrawRoute(route, Enemy.WithOpacity(0.25), 1);
            map.FillCircle(x, y, agent.Range * scale, Enemy.WithOpacity(0.09));
            map.FillCircle(x, y, 3.5, Enemy);
        }
    }

    private void DrawPath(Route route, IReadOnlyList<HeatPiece> heat, double peak)
    {
        DrawRoute(route, Colour.Ink, PathThickness + 2);
        foreach (var piece in heat.OrderBy(piece => piece.Rate))
        {
            map.DrawLine([Pixel(piece.From), Pixel(piece.To)], ColourRamp.Heat.At(piece.Rate / peak), PathThickness);
        }

        foreach (var (end, letter) in new[] { (route.Points[0], "S"), (route.Points[^1], "G") })
        {
            var (x, y) = Pixel(end);
            map.FillCircle(x, y, 9, Colour.Series[2]);
            map.DrawText(letter, x, y, 12, Colour.White, TextAnchor.Middle);
        }
    }

    // A leg at a time: one shape for a long recording would measure every pixel against every leg.
    private void DrawRoute(Route route, Colour colour, double thickness)
    {
        foreach (var (from, to) in route.Points.Zip(route.Points.Skip(1)))
        {
            map.DrawLine([Pixel(from), Pixel(to)], colour, thickness);
        }
    }

    private (double X, double Y) Pixel(Point point) => (point.X * scale, point.Y * scale);
}
