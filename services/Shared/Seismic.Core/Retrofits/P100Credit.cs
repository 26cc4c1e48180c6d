using Seismic.Core.Messages;

namespace Seismic.Core.Retrofits;

/// <summary>What R3 of P100-3, as it is applied here, makes of an intervention.</summary>
internal sealed record P100Credit
{
    /// <summary>It counts as it is given.</summary>
    public static P100Credit Full { get; } = new();

    /// <summary>It counts, by factors that are not those of P100-3.</summary>
    public static P100Credit ByForeignFactors { get; } = new() { HasForeignFactors = true };

    /// <summary>What the works are called, when the method has no strength for them at all.</summary>
    public Words Uncredited { get; private init; } = Words.None;

    /// <summary>A sentence that says which part of it does not count.</summary>
    public Words Limit { get; init; } = Words.None;

    public bool HasForeignFactors { get; private init; }

    /// <param name="works">Completes "R3 gives no credit for".</param>
    public static P100Credit NoneFor(Words works) => new() { Uncredited = works };
}
