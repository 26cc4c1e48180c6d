namespace Seismic.Core.Messages;

/// <summary>
/// A number as it is printed, with a decimal point. In a sentence it takes the language's decimal mark.
/// </summary>
internal readonly record struct Numeral(string Digits)
{
    public static implicit operator string(Numeral numeral) => numeral.Digits;

    public override string ToString() => Digits;
}
