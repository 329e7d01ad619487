using Gvglg.Evaluation.Maps;
using Gvglg.Generators.Sketches;
using Gvglg.Rendering.Sketches;
using Gvglg.Search;
using Gvglg.Site.Pages;
using Gvglg.Vgdl;

namespace Gvglg.Studio.Sketches;

/// <summary>A map sketch with its six measures, suggestions and detailed map.</summary>
internal sealed class SketchScreen() : Screen("sketch", "Sketch")
{
    private const int DetailSide = 128;
    private const int LargestScale = 8;
    private const int DetailPixels = 512;

    public override Html Body => Html.Of($"""
        <div class="bar" data-part="files"></div>
        <div class="bench">
        <div class="stack">
        <section class="sheet">
        <div data-part="painter" data-largest="{SketchScheme.MaxSide}" data-colours="{string.Join(' ', SketchPicture.Palette)}"></div>
        <div class="toggles" data-part="overlays">
        <select name="overlay" aria-label="Overlay">
        <option value="safety">Safe areas</option><option value="exploration">Exploration</option><option value="none">No overlay</option>
        </select>
        <select name="explorer" aria-label="Explore from" hidden></select>
        <label title="Hatches what cannot be reached"><input type="checkbox" name="cutOff"> Unreachable</label>
        </div>
        </section>
        <section class="pane" data-part="suggestions">
        <h2>Suggestions <span role="status"></span><button type="button">Others</button></h2>
        <div class="thumbs"></div>
        </section>
        </div>
        <aside class="side">
        <section class="pane" data-part="measures">
        <h2>Measures <span data-part="verdict"></span></h2>
        <dl class="gauges">
        {Enum.GetValues<MapMeasure>().Select(measure => Gauge(measure.Name(), TitleOf(measure), HintOf(measure)))}
        {Gauge("objective", "Objective", "The scheme's sum of measures.")}
        </dl>
        <p class="note" data-part="warnings"></p>
        <p class="problem" role="alert" data-part="faults"></p>
        <button type="button" class="primary" data-part="mend" hidden>Make it playable</button>
        </section>
        <section class="pane" data-part="scheme">
        <h2>Scheme</h2>
        <p class="warning" data-part="guess" hidden>A sketch's file holds no scheme, so this one is a guess from its
        letters. The measures depend on it.</p>
        <div class="fields">
        <label class="wide">Preset <select name="preset">{SketchPreset.All.Select(Option)}<option value="">Your own</option></select></label>
        {Field("references", "Reference tiles", "B")}
        {Field("targets", "Target tiles", "R")}
        {Field("counts", "Tile counts", "as painted, or B=2,R=4-8", "wide")}
        <label class="wide">Objective
        <textarea name="objective" rows="2" placeholder="none, or Fa(B) - fs(B,R)" maxlength="{SchemeText.Longest}" spellcheck="false"></textarea></label>
        </div>
        </section>
        <details class="pane" data-part="detail">
        <summary>Detailed map</summary>
        <div class="actions">
        <select aria-label="Style">{Enum.GetNames<MapStyle>().Select(style => Html.Of($"<option>{style}</option>"))}</select>
        <button type="button" data-part="another">Another</button>
        <button type="button" data-part="download" title="Downloads the map, which is a larger sketch">As text</button>
        </div>
        <img alt="The detailed map">
        <p class="problem"></p>
        </details>
        </aside>
        </div>
        """);

    public static string TitleOf(MapMeasure measure) => measure switch
    {
        MapMeasure.Bs => "Safety balance",
        MapMeasure.Ba => "Area balance",
        MapMeasure.Be => "Exploration balance",
        _ => Markup.Capital(measure.Meaning()),
    };

    public override void Map(StudioApi api)
    {
        api.Quick<SketchFile>("sketch/read", (file, _) => RowsOf(file));
        api.Quick<SketchRequest>("sketch/score", (request, _) => SketchView.Of(request.Read(), request.Explorer));
        api.Quick<SketchRequest>("sketch/mend", (request, _) => Mend(request.Read().Brief));
        api.Quick<Detailing>("sketch/detail", (request, _) => Detail(request));
        api.Job<Evolving>("sketch/evolve", Evolve);
        api.Job<SketchRequest>("sketch/suggest", Suggest);
    }

    private static string HintOf(MapMeasure measure) => measure switch
    {
        MapMeasure.Fs => "How much nearer each target is to one reference tile than to the next.",
        MapMeasure.Fa => "The share of open tiles that are safe for some reference tile.",
        MapMeasure.Fe => "How much of the map one reference tile must search to find another.",
        MapMeasure.Bs => "How alike each target's safety is for all reference tiles.",
        MapMeasure.Ba => "How alike the safe areas are in size.",
        _ => "How alike the reference tiles' searches are in size.",
    };

    private static Html Gauge(string name, string title, string hint) => Html.Of($"""
        <div data-measure="{name}" title="{hint}">
        <dt>{title} <code>{(name == "objective" ? "" : name)}</code></dt><dd><output aria-live="off"></output><span class="meter"></span></dd>
        </div>
        """);

    private static Html Field(string name, string title, string example, string look = "") => Html.Of($"""
        <label class="{look}">{title} <input name="{name}" placeholder="{example}" maxlength="{SchemeText.Longest}" spellcheck="false"></label>
        """);

    private static Html Option(SketchPreset preset)
    {
        var (references, targets, counts, objective) = SchemeText.Of(preset.Scheme);
        return Html.Of($"""
            <option value="{preset.Name}" data-references="{references}" data-targets="{targets}" data-counts="{counts}" data-objective="{objective}"
            data-style="{preset.Style}">{preset.Name}: {preset.Summary}</option>
            """);
    }

    /// <summary>However many tiles are special: one that has too many to measure still opens, to be mended.</summary>
    private static string[] RowsOf(SketchFile file)
    {
        Sketch.Parse(string.Concat(file.Text.Select(tile => Sketch.IsSpecial(tile) ? Sketch.Empty : tile)), file.Name);
        return [.. TextFile.Lines(file.Text).Select(line => line.Trim()).Where(row => row.Length > 0)];
    }

    private static object Mend(SketchBrief brief)
    {
        var mended = SketchMending.Mend(brief);
        return new { mended.Rows, TilesChanged = brief.Sketch.TilesUnlike(mended) };
    }

    private static object Detail(Detailing request)
    {
        var sketch = SketchRequest.Parse(string.Join('\n', request.Rows));
        var style = Enum.TryParse<MapStyle>(request.Style, ignoreCase: true, out var named) && Enum.IsDefined(named)
            ? named
            : throw new InputException("There is no such style.");
        var scale = Math.Clamp(DetailSide / Math.Max(sketch.Width, sketch.Height), DetailedMap.MinScale, LargestScale);
        var map = DetailedMap.Of(sketch, style, scale, request.Seed);
        return new { Text = map.ToString(), Picture = SketchPicture.DrawDetailed(map, scale, SketchPicture.TileSize(map, DetailPixels)).ToDataAddress() };
    }

    private static object Evolve(Evolving request, Job job)
    {
        var preset = SketchPreset.Find(request.Preset) ?? throw new InputException("There is no such preset.");
        var settings = new SearchSettings { Seed = request.Seed, Generations = SketchEvolution.Generations, Threads = job.Threads };
        return new Fi2Pop<Sketch>(SketchEvolution.Problem(preset.Scheme)).Run(settings, job.Cancellation).Best.Genome.Rows;
    }

    private static object Suggest(SketchRequest request, Job job)
    {
        var (task, count) = (request.Read(), 0);
        foreach (var suggestion in SketchSuggester.Suggest(task.Brief, task.References, task.Targets, task.Objective, request.Seed, job.Cancellation))
        {
            job.Report(SketchOffer.Of(task, suggestion));
            count++;
        }

        return new { Count = count };
    }

    private sealed record SketchFile(string Text, string Name);

    private sealed record Detailing(string[] Rows, string Style, int Seed);

    private sealed record Evolving(string Preset, int Seed);
}
