using Seismic.Core.Input;
using Calculation = Seismic.V1.CheckInput.CalculationOneofCase;

namespace Seismic.Core.Checks;

/// <summary>All that the platform knows of one stand-alone calculation, but for the engine's own code.</summary>
/// <param name="worker">The service that computes it.</param>
internal abstract class CheckKind(Calculation calculation, WorkerKind worker)
{
    public Calculation Calculation => calculation;

    public WorkerKind Worker => worker;

    /// <summary>Its top key in a check file.</summary>
    public string Key => CheckInput.Descriptor.FindFieldByNumber((int)calculation).Name;

    /// <summary>Null for a calculation that needs no Italian hazard.</summary>
    public abstract SiteInput? SiteOf(CheckInput input);

    /// <summary>Reads the calculation for its findings alone.</summary>
    public abstract void Examine(CheckInput input, Fields file);
}

/// <typeparam name="TRead">What the calculation is once it has been read.</typeparam>
/// <param name="read">Gives null once it has noted a problem.</param>
internal sealed class CheckKind<TRead>(
    Calculation calculation,
    WorkerKind worker,
    Func<CheckInput, Fields, TRead?> read,
    Func<CheckInput, SiteInput?> site
) : CheckKind(calculation, worker)
    where TRead : class
{
    public override SiteInput? SiteOf(CheckInput input) => site(input);

    public override void Examine(CheckInput input, Fields file) => read(input, file.Child(Key));

    /// <exception cref="InvalidInputException">With every problem found.</exception>
    public TRead Read(CheckInput input)
    {
        var file = new Fields(input, "", new Findings());
        return read(input, file.Child(Key)) ?? throw new InvalidInputException(file.Findings.Problems);
    }
}
