namespace Gvglg.Vgdl;

/// <summary>What the sprites of a class do with no rule's help. It names the class's fields.</summary>
internal sealed record ClassMeaning
{
    public Gait Gait { get; init; }

    /// <summary>The field that names what it goes after or flees from.</summary>
    public string? Target { get; init; }

    /// <summary>The field that names what it creates.</summary>
    public string? Creates { get; init; }

    /// <summary>What it creates when that field is not given, from its own name.</summary>
    public Func<string, string>? CreatesByDefault { get; init; }

    /// <summary>The field that names the resource which each of its shots spends.</summary>
    public string? Spends { get; init; }

    /// <summary>The field that names where it leads.</summary>
    public string? LeadsTo { get; init; }

    /// <summary>Whether it dies of age within a few ticks.</summary>
    public bool IsFleeting { get; init; }

    /// <summary>Whether it stands for a resource, which can be collected.</summary>
    public bool IsPickup { get; init; }

    /// <summary>Whether <em>use</em> takes it upwards.</summary>
    public bool Jumps { get; init; }
}
