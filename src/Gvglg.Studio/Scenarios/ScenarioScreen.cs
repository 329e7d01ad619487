using System.Text.Json;
using Gvglg.Evaluation.Difficulty;
using Gvglg.Generators.Tuning;
using Gvglg.Rendering.Drawing;
using Gvglg.Vgdl;

namespace Gvglg.Studio.Scenarios;

/// <summary>A difficulty scenario, with its heat-map path and its tuning.</summary>
internal sealed class ScenarioScreen() : Screen("scenario", "Scenario")
{
    private const int RampStops = 4;

    private readonly LiveScorer scorer = new();

    public override Html Body => Html.Of($"""
        <div class="bar" data-part="files" data-samples="{string.Join(' ', BundledScenarios.Names)}"></div>
        <div class="bench">
        <section class="sheet">
        <div class="toolbar" data-part="tools">
        <div class="group">
        <button type="button" value="obstacles">Add obstacle</button>
        <button type="button" value="agents">Add agent</button>
        <button type="button" value="areas" title="Where tuning may move obstacles and set agents">Add area</button>
        </div>
        <p class="ramp">Harm in a unit of time: 0 <i style="background: linear-gradient(to right, {Ramp})"></i> <span data-part="peak"></span></p>
        </div>
        <svg class="plan" tabindex="0" role="application" aria-label="The scenario" aria-describedby="keys"></svg>
        <p class="status" id="keys">Drag anything, or the handles of what is selected. <kbd>N</kbd> and <kbd>P</kbd> select the next and the previous thing,
        arrows move it, <kbd>Shift</kbd> and arrows resize it, <kbd>R</kbd> turns it and <kbd>Delete</kbd> removes it.</p>
        </section>
        <aside class="side">
        <section class="pane">
        <h2>Difficulty <output data-part="difficulty" aria-live="off"></output></h2>
        <div class="reading"><p class="note" data-part="route"></p><p class="problem" role="alert" data-part="fault"></p></div>
        <form data-part="tuning">
        <div class="field-row">
        <input name="target" aria-label="Target difficulty" placeholder="Target: a number, min or max" autocomplete="off" required>
        <button class="primary" name="tune">Tune</button>
        <button type="button" name="stop" hidden>Stop</button>
        </div>
        <progress aria-label="Tuning" hidden></progress>
        <p class="note" role="status"></p>
        </form>
        </section>
        <section class="pane" data-part="inspector">
        <select aria-label="Selected"></select>
        <fieldset class="fields"></fieldset>
        </section>
        </aside>
        </div>
        """);

    private static string Ramp => string.Join(", ", Enumerable.Range(0, RampStops + 1).Select(stop => ColourRamp.Heat.At((double)stop / RampStops)));

    public override void Map(StudioApi api)
    {
        api.Quick<Sample>("scenario/sample", (sample, _) => Bundled(sample.Name));
        api.Quick<ScenarioFile>("scenario/read", (file, _) => Open(file));
        api.Quick<ScenarioFile>("scenario/import", (file, _) => Import(file));
        api.Quick<ScenarioFile>("scenario/ground", (map, _) =>
            ScenarioViews.OfGround(MovingAiMap.Import(map.Text, map.Name), ownObstacles: 0));
        api.Quick<ScenarioData>("scenario/flatten", (data, _) => new { Text = data.Read().ToJson() });
        api.Quick<Scoring>("scenario/score", Score);
        api.Job<Tuning>("scenario/tune", Tune);
    }

    private static string? MapNameOf(ScenarioData data) =>
        data.File.ValueKind == JsonValueKind.Object ? new JsonField(data.File, "", "scenario").Optional("map")?.Text() : null;

    private static ScenarioData Bundled(string name) =>
        ScenarioData.Parse(BundledScenarios.TextOf(name), name, BundledScenarios.MapOf(name));

    /// <summary>The checked scenario, or the name of the map that must come with it.</summary>
    private static object Open(ScenarioFile file)
    {
        var data = ScenarioData.Parse(file.Text, file.Name, file.Map);
        if (file.Map is null && MapNameOf(data) is { } map)
        {
            return new Incomplete(NeedsMap: map);
        }

        try
        {
            return Checked(data, file.Name);
        }
        catch (InputException fault) when (file.TakesFaults)
        {
            return new { data.File, data.Map, Fault = fault.Message };
        }
    }

    private static ScenarioData Checked(ScenarioData data, string source)
    {
        data.Read(source);
        return data;
    }

    private static ScenarioData Import(ScenarioFile map)
    {
        var (start, goal, speed) = MovingAiMap.Import(map.Text, map.Name).Player;
        var player = new { Start = new[] { start.X, start.Y }, Goal = new[] { goal.X, goal.Y }, Speed = speed };
        return Checked(new ScenarioData(JsonSerializer.SerializeToElement(new { Map = map.Name, Player = player }, StudioApi.Json), map.Text), map.Name);
    }

    private object Tune(Tuning request, Job job)
    {
        var scenario = request.Scenario.Read();
        var target = TuningSettings.ParseTarget(request.Target.Trim().ToLowerInvariant())
            ?? throw new InputException("The target must be min, max or a number from 0 up.");
        scorer.CheckTunable(scenario, job.Cancellation);
        var settings = new TuningSettings(target) { Seed = request.Seed, Threads = job.Threads };
        void Report(TuningProgress progress) => job.Progress(new
        {
            progress.Iterations,
            settings.MostIterations,
            Changes = progress.Scenario is { } best ? ScenarioViews.OfChanges(scenario, best) : null,
            Score = progress.Score is { } score ? ScenarioViews.OfScore(score) : null,
        });

        var result = ScenarioTuner.Tune(scenario, settings with { Progress = Report }, job.Cancellation);
        return new
        {
            Changes = ScenarioViews.OfChanges(scenario, result.Scenario),
            result.Score.Difficulty,
            result.Iterations,
            result.IsReached,
            result.HadNoAreas,
            IsOutOfTime = job.Cancellation.IsCancellationRequested,
        };
    }

    private object Score(Scoring request, CancellationToken cancellation)
    {
        var scenario = request.Scenario.Read();
        var score = scorer.TryScore(scenario, request.Dragged, out var fault, cancellation);
        return new
        {
            Ground = ScenarioViews.OfGround(scenario, request.Scenario.OwnObstacles),
            Score = score is null ? null : ScenarioViews.OfScore(score),
            Fault = fault,
        };
    }

    private sealed record Sample(string Name);

    /// <param name="TakesFaults">Any JSON is answered, with its fault if it has one, so that it can be mended.</param>
    private sealed record ScenarioFile(string Text, string Name, string? Map = null, bool TakesFaults = false);

    private sealed record Scoring(ScenarioData Scenario, int? Dragged = null);

    private sealed record Tuning(ScenarioData Scenario, string Target, int Seed);

    private sealed record Incomplete(string NeedsMap);
}
