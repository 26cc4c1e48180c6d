using System.Collections;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Core.Sites;

namespace Seismic.Core.Checks;

/// <summary>What a calculation gets besides its own input.</summary>
/// <param name="Hazard">Null when the check has no site.</param>
internal sealed record CheckContext(SiteHazard? Hazard, CancellationToken Cancellation)
{
    public SeismicSite Site =>
        SeismicSite.From(Hazard ?? throw new InvalidOperationException("The check came with no site."));
}

/// <summary>The stand-alone calculations of one engine, each under its kind.</summary>
internal sealed class CheckTable : IEnumerable<CheckKind>
{
    private readonly Dictionary<CheckKind, Func<CheckInput, CheckContext, CalculationSheet>> _calculations = [];

    public void Add<TRead>(CheckKind<TRead> kind, Func<TRead, CalculationSheet> calculate)
        where TRead : class => _calculations.Add(kind, (input, _) => calculate(kind.Read(input)));

    public void Add<TRead>(CheckKind<TRead> kind, Func<TRead, CheckContext, CalculationSheet> calculate)
        where TRead : class => _calculations.Add(kind, (input, context) => calculate(kind.Read(input), context));

    /// <exception cref="InvalidInputException">For a bad check, or one of another engine.</exception>
    public CalculationSheet Run(RunCheck command, CancellationToken cancellation)
    {
        CheckKind? kind = _calculations.Keys.SingleOrDefault(known =>
            known.Calculation == command.Check.CalculationCase
        );
        if (kind is null)
        {
            string asked = command.Check.CalculationCase.ToString();
            throw InvalidInputException.At(
                "",
                Words.Of("check.other_service", $"{asked} is not a calculation of this service.")
            );
        }

        return _calculations[kind](command.Check, new CheckContext(command.Site, cancellation));
    }

    public IEnumerator<CheckKind> GetEnumerator() => _calculations.Keys.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
