/**
 */
package org.pulsearray.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.pulsearray.model.ModelFactory;
import org.pulsearray.model.ModelPackage;
import org.pulsearray.model.SampledPulse;

import org.pulsearray.model.units.Samples;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Sampled Pulse</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.impl.SampledPulseImpl#getSource <em>Source</em>}</li>
 *   <li>{@link org.pulsearray.model.impl.SampledPulseImpl#getStart <em>Start</em>}</li>
 *   <li>{@link org.pulsearray.model.impl.SampledPulseImpl#getStep <em>Step</em>}</li>
 *   <li>{@link org.pulsearray.model.impl.SampledPulseImpl#getGateStart <em>Gate Start</em>}</li>
 *   <li>{@link org.pulsearray.model.impl.SampledPulseImpl#getGateEnd <em>Gate End</em>}</li>
 *   <li>{@link org.pulsearray.model.impl.SampledPulseImpl#getBaseline <em>Baseline</em>}</li>
 *   <li>{@link org.pulsearray.model.impl.SampledPulseImpl#getBandLimit <em>Band Limit</em>}</li>
 *   <li>{@link org.pulsearray.model.impl.SampledPulseImpl#getTimes <em>Times</em>}</li>
 *   <li>{@link org.pulsearray.model.impl.SampledPulseImpl#getValues <em>Values</em>}</li>
 * </ul>
 *
 * @generated
 */
public class SampledPulseImpl extends PulseShapeImpl implements SampledPulse {
	/**
	 * The default value of the '{@link #getSource() <em>Source</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSource()
	 * @generated
	 * @ordered
	 */
	protected static final String SOURCE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSource() <em>Source</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSource()
	 * @generated
	 * @ordered
	 */
	protected String source = SOURCE_EDEFAULT;

	/**
	 * The default value of the '{@link #getStart() <em>Start</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStart()
	 * @generated
	 * @ordered
	 */
	protected static final double START_EDEFAULT = ((Double)ModelFactory.eINSTANCE.createFromString(ModelPackage.eINSTANCE.getTime(), "0 s")).doubleValue();

	/**
	 * The cached value of the '{@link #getStart() <em>Start</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStart()
	 * @generated
	 * @ordered
	 */
	protected double start = START_EDEFAULT;

	/**
	 * The default value of the '{@link #getStep() <em>Step</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStep()
	 * @generated
	 * @ordered
	 */
	protected static final double STEP_EDEFAULT = ((Double)ModelFactory.eINSTANCE.createFromString(ModelPackage.eINSTANCE.getTime(), "1 ps")).doubleValue();

	/**
	 * The cached value of the '{@link #getStep() <em>Step</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStep()
	 * @generated
	 * @ordered
	 */
	protected double step = STEP_EDEFAULT;

	/**
	 * The default value of the '{@link #getGateStart() <em>Gate Start</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGateStart()
	 * @generated
	 * @ordered
	 */
	protected static final double GATE_START_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getGateStart() <em>Gate Start</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGateStart()
	 * @generated
	 * @ordered
	 */
	protected double gateStart = GATE_START_EDEFAULT;

	/**
	 * This is true if the Gate Start attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean gateStartESet;

	/**
	 * The default value of the '{@link #getGateEnd() <em>Gate End</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGateEnd()
	 * @generated
	 * @ordered
	 */
	protected static final double GATE_END_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getGateEnd() <em>Gate End</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGateEnd()
	 * @generated
	 * @ordered
	 */
	protected double gateEnd = GATE_END_EDEFAULT;

	/**
	 * This is true if the Gate End attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean gateEndESet;

	/**
	 * The default value of the '{@link #getBaseline() <em>Baseline</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBaseline()
	 * @generated
	 * @ordered
	 */
	protected static final double BASELINE_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getBaseline() <em>Baseline</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBaseline()
	 * @generated
	 * @ordered
	 */
	protected double baseline = BASELINE_EDEFAULT;

	/**
	 * This is true if the Baseline attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean baselineESet;

	/**
	 * The default value of the '{@link #getBandLimit() <em>Band Limit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBandLimit()
	 * @generated
	 * @ordered
	 */
	protected static final double BAND_LIMIT_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getBandLimit() <em>Band Limit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBandLimit()
	 * @generated
	 * @ordered
	 */
	protected double bandLimit = BAND_LIMIT_EDEFAULT;

	/**
	 * This is true if the Band Limit attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean bandLimitESet;

	/**
	 * The default value of the '{@link #getTimes() <em>Times</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTimes()
	 * @generated
	 * @ordered
	 */
	protected static final Samples TIMES_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getTimes() <em>Times</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTimes()
	 * @generated
	 * @ordered
	 */
	protected Samples times = TIMES_EDEFAULT;

	/**
	 * The default value of the '{@link #getValues() <em>Values</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getValues()
	 * @generated
	 * @ordered
	 */
	protected static final Samples VALUES_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getValues() <em>Values</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getValues()
	 * @generated
	 * @ordered
	 */
	protected Samples values = VALUES_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected SampledPulseImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.SAMPLED_PULSE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getSource() {
		return source;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSource(String newSource) {
		String oldSource = source;
		source = newSource;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.SAMPLED_PULSE__SOURCE, oldSource, source));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getStart() {
		return start;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStart(double newStart) {
		double oldStart = start;
		start = newStart;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.SAMPLED_PULSE__START, oldStart, start));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getStep() {
		return step;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStep(double newStep) {
		double oldStep = step;
		step = newStep;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.SAMPLED_PULSE__STEP, oldStep, step));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getGateStart() {
		return gateStart;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setGateStart(double newGateStart) {
		double oldGateStart = gateStart;
		gateStart = newGateStart;
		boolean oldGateStartESet = gateStartESet;
		gateStartESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.SAMPLED_PULSE__GATE_START, oldGateStart, gateStart, !oldGateStartESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetGateStart() {
		double oldGateStart = gateStart;
		boolean oldGateStartESet = gateStartESet;
		gateStart = GATE_START_EDEFAULT;
		gateStartESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ModelPackage.SAMPLED_PULSE__GATE_START, oldGateStart, GATE_START_EDEFAULT, oldGateStartESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetGateStart() {
		return gateStartESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getGateEnd() {
		return gateEnd;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setGateEnd(double newGateEnd) {
		double oldGateEnd = gateEnd;
		gateEnd = newGateEnd;
		boolean oldGateEndESet = gateEndESet;
		gateEndESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.SAMPLED_PULSE__GATE_END, oldGateEnd, gateEnd, !oldGateEndESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetGateEnd() {
		double oldGateEnd = gateEnd;
		boolean oldGateEndESet = gateEndESet;
		gateEnd = GATE_END_EDEFAULT;
		gateEndESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ModelPackage.SAMPLED_PULSE__GATE_END, oldGateEnd, GATE_END_EDEFAULT, oldGateEndESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetGateEnd() {
		return gateEndESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getBaseline() {
		return baseline;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBaseline(double newBaseline) {
		double oldBaseline = baseline;
		baseline = newBaseline;
		boolean oldBaselineESet = baselineESet;
		baselineESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.SAMPLED_PULSE__BASELINE, oldBaseline, baseline, !oldBaselineESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetBaseline() {
		double oldBaseline = baseline;
		boolean oldBaselineESet = baselineESet;
		baseline = BASELINE_EDEFAULT;
		baselineESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ModelPackage.SAMPLED_PULSE__BASELINE, oldBaseline, BASELINE_EDEFAULT, oldBaselineESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetBaseline() {
		return baselineESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getBandLimit() {
		return bandLimit;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBandLimit(double newBandLimit) {
		double oldBandLimit = bandLimit;
		bandLimit = newBandLimit;
		boolean oldBandLimitESet = bandLimitESet;
		bandLimitESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.SAMPLED_PULSE__BAND_LIMIT, oldBandLimit, bandLimit, !oldBandLimitESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetBandLimit() {
		double oldBandLimit = bandLimit;
		boolean oldBandLimitESet = bandLimitESet;
		bandLimit = BAND_LIMIT_EDEFAULT;
		bandLimitESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ModelPackage.SAMPLED_PULSE__BAND_LIMIT, oldBandLimit, BAND_LIMIT_EDEFAULT, oldBandLimitESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetBandLimit() {
		return bandLimitESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Samples getTimes() {
		return times;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTimes(Samples newTimes) {
		Samples oldTimes = times;
		times = newTimes;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.SAMPLED_PULSE__TIMES, oldTimes, times));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Samples getValues() {
		return values;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setValues(Samples newValues) {
		Samples oldValues = values;
		values = newValues;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.SAMPLED_PULSE__VALUES, oldValues, values));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ModelPackage.SAMPLED_PULSE__SOURCE:
				return getSource();
			case ModelPackage.SAMPLED_PULSE__START:
				return getStart();
			case ModelPackage.SAMPLED_PULSE__STEP:
				return getStep();
			case ModelPackage.SAMPLED_PULSE__GATE_START:
				return getGateStart();
			case ModelPackage.SAMPLED_PULSE__GATE_END:
				return getGateEnd();
			case ModelPackage.SAMPLED_PULSE__BASELINE:
				return getBaseline();
			case ModelPackage.SAMPLED_PULSE__BAND_LIMIT:
				return getBandLimit();
			case ModelPackage.SAMPLED_PULSE__TIMES:
				return getTimes();
			case ModelPackage.SAMPLED_PULSE__VALUES:
				return getValues();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case ModelPackage.SAMPLED_PULSE__SOURCE:
				setSource((String)newValue);
				return;
			case ModelPackage.SAMPLED_PULSE__START:
				setStart((Double)newValue);
				return;
			case ModelPackage.SAMPLED_PULSE__STEP:
				setStep((Double)newValue);
				return;
			case ModelPackage.SAMPLED_PULSE__GATE_START:
				setGateStart((Double)newValue);
				return;
			case ModelPackage.SAMPLED_PULSE__GATE_END:
				setGateEnd((Double)newValue);
				return;
			case ModelPackage.SAMPLED_PULSE__BASELINE:
				setBaseline((Double)newValue);
				return;
			case ModelPackage.SAMPLED_PULSE__BAND_LIMIT:
				setBandLimit((Double)newValue);
				return;
			case ModelPackage.SAMPLED_PULSE__TIMES:
				setTimes((Samples)newValue);
				return;
			case ModelPackage.SAMPLED_PULSE__VALUES:
				setValues((Samples)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case ModelPackage.SAMPLED_PULSE__SOURCE:
				setSource(SOURCE_EDEFAULT);
				return;
			case ModelPackage.SAMPLED_PULSE__START:
				setStart(START_EDEFAULT);
				return;
			case ModelPackage.SAMPLED_PULSE__STEP:
				setStep(STEP_EDEFAULT);
				return;
			case ModelPackage.SAMPLED_PULSE__GATE_START:
				unsetGateStart();
				return;
			case ModelPackage.SAMPLED_PULSE__GATE_END:
				unsetGateEnd();
				return;
			case ModelPackage.SAMPLED_PULSE__BASELINE:
				unsetBaseline();
				return;
			case ModelPackage.SAMPLED_PULSE__BAND_LIMIT:
				unsetBandLimit();
				return;
			case ModelPackage.SAMPLED_PULSE__TIMES:
				setTimes(TIMES_EDEFAULT);
				return;
			case ModelPackage.SAMPLED_PULSE__VALUES:
				setValues(VALUES_EDEFAULT);
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case ModelPackage.SAMPLED_PULSE__SOURCE:
				return SOURCE_EDEFAULT == null ? source != null : !SOURCE_EDEFAULT.equals(source);
			case ModelPackage.SAMPLED_PULSE__START:
				return start != START_EDEFAULT;
			case ModelPackage.SAMPLED_PULSE__STEP:
				return step != STEP_EDEFAULT;
			case ModelPackage.SAMPLED_PULSE__GATE_START:
				return isSetGateStart();
			case ModelPackage.SAMPLED_PULSE__GATE_END:
				return isSetGateEnd();
			case ModelPackage.SAMPLED_PULSE__BASELINE:
				return isSetBaseline();
			case ModelPackage.SAMPLED_PULSE__BAND_LIMIT:
				return isSetBandLimit();
			case ModelPackage.SAMPLED_PULSE__TIMES:
				return TIMES_EDEFAULT == null ? times != null : !TIMES_EDEFAULT.equals(times);
			case ModelPackage.SAMPLED_PULSE__VALUES:
				return VALUES_EDEFAULT == null ? values != null : !VALUES_EDEFAULT.equals(values);
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (source: ");
		result.append(source);
		result.append(", start: ");
		result.append(start);
		result.append(", step: ");
		result.append(step);
		result.append(", gateStart: ");
		if (gateStartESet) result.append(gateStart); else result.append("<unset>");
		result.append(", gateEnd: ");
		if (gateEndESet) result.append(gateEnd); else result.append("<unset>");
		result.append(", baseline: ");
		if (baselineESet) result.append(baseline); else result.append("<unset>");
		result.append(", bandLimit: ");
		if (bandLimitESet) result.append(bandLimit); else result.append("<unset>");
		result.append(", times: ");
		result.append(times);
		result.append(", values: ");
		result.append(values);
		result.append(')');
		return result.toString();
	}

} //SampledPulseImpl
