namespace Gvglg.Studio;

/// <summary>A page of the studio and the calls that it makes. Its script is Assets/studio/NAME.js, and its own styles, if any, are NAME.css.</summary>
internal abstract class Screen(string name, string title)
{
    public string Name => name;

    public string Title => title;

    public abstract Html Body { get; }

    public abstract void Map(StudioApi api);
}
