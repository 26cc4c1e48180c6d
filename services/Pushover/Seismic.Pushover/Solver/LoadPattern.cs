using static Seismic.Pushover.Sparse.DenseKernels;

namespace Seismic.Pushover.Solver;

/// <summary>
/// The lateral forces as a function of the load factor. They keep one shape, except that an adaptive pattern gives
/// another to the shear gained above its last peak. Reshaping the whole load would feed on itself once a storey yields.
/// </summary>
internal sealed class LoadPattern(int equations)
{
    private readonly double[] _shape = new double[equations];
    private readonly double[] _gainShape = new double[equations];
    private double _peak = double.PositiveInfinity;

    /// <summary>The base shear, kN.</summary>
    public double Factor { get; set; }

    /// <summary>The forces at a load factor of 1.</summary>
    public ReadOnlySpan<double> Shape => _shape;

    /// <summary>How the forces grow with the load factor.</summary>
    public ReadOnlySpan<double> Rate => IsGaining ? _gainShape : _shape;

    private bool IsGaining => Factor >= _peak;

    public void Set(ReadOnlySpan<double> shape) => shape.CopyTo(_shape);

    /// <summary>Holds until <see cref="KeepGain"/>.</summary>
    public void ReshapeAbove(double peak, ReadOnlySpan<double> gainShape)
    {
        _peak = peak;
        gainShape.CopyTo(_gainShape);
    }

    public void AddTo(ReadOnlySpan<double> weights, Span<double> total)
    {
        AddScaled(weights, Math.Min(Factor, _peak), _shape, total);
        if (IsGaining)
        {
            AddScaled(total, Factor - _peak, _gainShape, total);
        }
    }

    /// <summary>Makes the present forces the one shape, which leaves them as they are.</summary>
    public void KeepGain()
    {
        for (int i = 0; IsGaining && i < _shape.Length; i++)
        {
            _shape[i] = double.Lerp(_gainShape[i], _shape[i], _peak / Factor);
        }

        _peak = double.PositiveInfinity;
    }
}
