namespace Gvglg.Vgdl;

/// <summary>A sprite type. Of a name that is defined twice, the later definition.</summary>
internal sealed class SpriteDefinition
{
    public const int WallId = 0;
    public const int AvatarId = 1;

    public required int Id { get; init; }

    public required string Name { get; init; }

    /// <summary>Null for a mere group. Its arguments then have the fields that every sprite has.</summary>
    public required SpriteClass? Class { get; init; }

    public required Arguments Arguments { get; init; }

    /// <summary>Its ancestors, outermost first, then itself.</summary>
    public required int[] Lineage { get; init; }

    /// <summary>The types that a rule or count on this type covers: its lineage, then its descendants.</summary>
    public required int[] Family { get; init; }

    /// <summary>Said on this type's own line. It bars the creation of any type that has this one in its lineage.</summary>
    public bool IsSingleton { get; set; }

    /// <summary>The built-in <c>wall</c> or <c>avatar</c>, which the file does not define.</summary>
    public bool IsImplicit { get; init; }

    public bool IsLeaf => Family.Length <= 1 || Family[^1] == Id;

    public ClassMeaning Meaning => Class is { } kind ? SpriteTable.MeaningOf(kind) : new();

    public bool IsAvatar => Class >= SpriteClass.MovingAvatar;

    /// <summary>False when it lacks a class, or a parameter that its class needs. No level can hold such a sprite.</summary>
    public required bool CanBeCreated { get; init; }

    public required SourcePosition Position { get; init; }
}
