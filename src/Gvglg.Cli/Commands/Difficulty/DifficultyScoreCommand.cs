using System.CommandLine;
using Gvglg.Cli.Reports;
using Gvglg.Evaluation.Difficulty;
using Gvglg.Rendering.Scenarios;

namespace Gvglg.Cli.Commands;

internal sealed class DifficultyScoreCommand : CliCommand
{
    private const int AgentsShown = 5;
    private const int HeatColumns = 60;
    private const string Bars = " ▁▂▃▄▅▆▇█";

    private readonly ScenarioArguments scenario;
    private readonly PictureOption picture;
    private readonly Option<bool> json;

    public DifficultyScoreCommand()
        : base(
            "score",
            "Integrates the expected harm along the player's path.",
            "gvglg difficulty score warehouse --picture warehouse.png",
            "gvglg difficulty score mine.json --path recorded.json --json")
    {
        scenario = new ScenarioArguments(this);
        picture = new PictureOption(this, "Draws the scenario, with the path as a heat map.");
        json = Json.AddOption(this);
    }

    public override int Run(Call call)
    {
        picture.Check(call, scenario.Inputs(call));
        var loaded = scenario.Load(call);
        var score = StatusLine.During(call, "scoring", () => ScenarioScore.Of(loaded));
        picture.Write(call, () => ScenarioPicture.Draw(loaded, score));
        if (call.Get(json))
        {
            Json.Print(call, ToJson(score));
        }
        else
        {
            Print(call, loaded, score);
        }

        return ExitCode.Success;
    }

    private static object ToJson(ScenarioScore score) => new
    {
        Difficulty = Tidy(score.Difficulty),
        Length = Tidy(score.PlayerRoute.Length),
        Duration = Tidy(score.Duration),
        Path = score.PlayerRoute.Points.Select(Pair),
        Agents = score.ByAgent.Zip(score.AgentRoutes, (difficulty, route) => new { Difficulty = Tidy(difficulty), Path = route.Points.Select(Pair) }),
        Heat = score.GetHeat(HeatColumns).Select(piece => new { Start = Tidy(piece.Start), End = Tidy(piece.End), Rate = Tidy(piece.Rate) }),
    };

    private static void Print(Call call, Scenario scenario, ScenarioScore score)
    {
        call.Out.WriteLine($"difficulty {score.Difficulty:G6}".Styled(Ansi.Bold, call.Terminal.OutHasColour));
        call.Out.WriteLine(
            $"{(scenario.Player.Path is null ? "shortest" : "recorded")} path of length {score.PlayerRoute.Length:G6}, taking {score.Duration:G6}");
        if (score.Difficulty == 0)
        {
            return;
        }

        var columns = new double[HeatColumns];
        foreach (var piece in score.GetHeat(HeatColumns))
        {
            columns[Math.Min(HeatColumns - 1, (int)((piece.Start + piece.End) / 2 / score.Duration * HeatColumns))] += piece.Rate * (piece.End - piece.Start);
        }

        call.Out.WriteLine($"start |{string.Concat(columns.Select(sum => Bars[(int)Math.Ceiling(sum / columns.Max() * (Bars.Length - 1))]))}| goal");
        foreach (var (index, part) in score.ByAgent.Index().Where(agent => agent.Item > 0).OrderByDescending(agent => agent.Item).Take(AgentsShown))
        {
            call.Out.WriteLine(Vgdl.Diagnostic.Printable($"{part,10:G4}  agents[{index}] {scenario.Agents[index].Name}".TrimEnd()));
        }
    }

    // Paths keep a billionth of the map away from corners, which is not worth showing.
    private static double[] Pair(Point point) => [Tidy(point.X), Tidy(point.Y)];

    private static double Tidy(double value) => Math.Round(value, value < 1e-3 ? 12 : 6);
}
