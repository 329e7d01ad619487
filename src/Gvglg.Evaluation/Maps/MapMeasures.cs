namespace Gvglg.Evaluation.Maps;

/// <summary>One of the six <see cref="MapMeasures"/>.</summary>
public enum MapMeasure
{
    /// <summary>Resource safety.</summary>
    Fs,

    /// <summary>Area control.</summary>
    Fa,

    /// <summary>Exploration.</summary>
    Fe,

    /// <summary>The balance of resource safety.</summary>
    Bs,

    /// <summary>The balance of area control.</summary>
    Ba,

    /// <summary>The balance of exploration.</summary>
    Be,
}

/// <summary>The six measures of Liapis, Yannakakis and Togelius (2013), each from 0 to 1.</summary>
/// <param name="Fs">Resource safety: how much nearer each target is to one reference tile than to the next.</param>
/// <param name="Fa">Area control: the share of passable tiles that are safe for some reference tile.</param>
/// <param name="Fe">Exploration: the share of passable tiles that a flood from one reference tile covers until it finds another.</param>
/// <param name="Bs">How alike each target's safety is for all reference tiles.</param>
/// <param name="Ba">How alike the safe areas are in size.</param>
/// <param name="Be">How alike the reference tiles' explorations are.</param>
public readonly record struct MapMeasures(double Fs, double Fa, double Fe, double Bs, double Ba, double Be)
{
    /// <summary>A measure by its name.</summary>
    public double this[MapMeasure measure] => measure switch
    {
        MapMeasure.Fs => Fs,
        MapMeasure.Fa => Fa,
        MapMeasure.Fe => Fe,
        MapMeasure.Bs => Bs,
        MapMeasure.Ba => Ba,
        MapMeasure.Be => Be,
        _ => throw new ArgumentOutOfRangeException(nameof(measure)),
    };
}

/// <summary>What the measures are called in print.</summary>
public static class MapMeasureWords
{
    /// <summary>Its symbol in the paper, such as <c>fs</c>.</summary>
    public static string Name(this MapMeasure measure) => measure.ToString().ToLowerInvariant();

    /// <summary>What it measures, in a few words.</summary>
    public static string Meaning(this MapMeasure measure) => measure switch
    {
        MapMeasure.Fs => "resource safety",
        MapMeasure.Fa => "area control",
        MapMeasure.Fe => "exploration",
        MapMeasure.Bs => "balance of resource safety",
        MapMeasure.Ba => "balance of area control",
        _ => "balance of exploration",
    };
}
