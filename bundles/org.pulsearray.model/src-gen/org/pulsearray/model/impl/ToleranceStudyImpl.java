/**
 */
package org.pulsearray.model.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.pulsearray.model.MetricLimit;
import org.pulsearray.model.ModelFactory;
import org.pulsearray.model.ModelPackage;
import org.pulsearray.model.ToleranceStudy;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Tolerance Study</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.impl.ToleranceStudyImpl#getTrials <em>Trials</em>}</li>
 *   <li>{@link org.pulsearray.model.impl.ToleranceStudyImpl#getSeed <em>Seed</em>}</li>
 *   <li>{@link org.pulsearray.model.impl.ToleranceStudyImpl#getPositionError <em>Position Error</em>}</li>
 *   <li>{@link org.pulsearray.model.impl.ToleranceStudyImpl#getDelayError <em>Delay Error</em>}</li>
 *   <li>{@link org.pulsearray.model.impl.ToleranceStudyImpl#getPhaseError <em>Phase Error</em>}</li>
 *   <li>{@link org.pulsearray.model.impl.ToleranceStudyImpl#getGainError <em>Gain Error</em>}</li>
 *   <li>{@link org.pulsearray.model.impl.ToleranceStudyImpl#getFailureRate <em>Failure Rate</em>}</li>
 *   <li>{@link org.pulsearray.model.impl.ToleranceStudyImpl#getMetrics <em>Metrics</em>}</li>
 *   <li>{@link org.pulsearray.model.impl.ToleranceStudyImpl#isFindSkew <em>Find Skew</em>}</li>
 *   <li>{@link org.pulsearray.model.impl.ToleranceStudyImpl#getRequiredYield <em>Required Yield</em>}</li>
 *   <li>{@link org.pulsearray.model.impl.ToleranceStudyImpl#getLimits <em>Limits</em>}</li>
 * </ul>
 *
 * @generated
 */
public class ToleranceStudyImpl extends StudyImpl implements ToleranceStudy {
	/**
	 * The default value of the '{@link #getTrials() <em>Trials</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTrials()
	 * @generated
	 * @ordered
	 */
	protected static final int TRIALS_EDEFAULT = 200;

	/**
	 * The cached value of the '{@link #getTrials() <em>Trials</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTrials()
	 * @generated
	 * @ordered
	 */
	protected int trials = TRIALS_EDEFAULT;

	/**
	 * The default value of the '{@link #getSeed() <em>Seed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSeed()
	 * @generated
	 * @ordered
	 */
	protected static final long SEED_EDEFAULT = 1L;

	/**
	 * The cached value of the '{@link #getSeed() <em>Seed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSeed()
	 * @generated
	 * @ordered
	 */
	protected long seed = SEED_EDEFAULT;

	/**
	 * The default value of the '{@link #getPositionError() <em>Position Error</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPositionError()
	 * @generated
	 * @ordered
	 */
	protected static final double POSITION_ERROR_EDEFAULT = ((Double)ModelFactory.eINSTANCE.createFromString(ModelPackage.eINSTANCE.getLength(), "0 mm")).doubleValue();

	/**
	 * The cached value of the '{@link #getPositionError() <em>Position Error</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPositionError()
	 * @generated
	 * @ordered
	 */
	protected double positionError = POSITION_ERROR_EDEFAULT;

	/**
	 * The default value of the '{@link #getDelayError() <em>Delay Error</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDelayError()
	 * @generated
	 * @ordered
	 */
	protected static final double DELAY_ERROR_EDEFAULT = ((Double)ModelFactory.eINSTANCE.createFromString(ModelPackage.eINSTANCE.getTime(), "5 ps")).doubleValue();

	/**
	 * The cached value of the '{@link #getDelayError() <em>Delay Error</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDelayError()
	 * @generated
	 * @ordered
	 */
	protected double delayError = DELAY_ERROR_EDEFAULT;

	/**
	 * The default value of the '{@link #getPhaseError() <em>Phase Error</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPhaseError()
	 * @generated
	 * @ordered
	 */
	protected static final double PHASE_ERROR_EDEFAULT = ((Double)ModelFactory.eINSTANCE.createFromString(ModelPackage.eINSTANCE.getAngle(), "0 deg")).doubleValue();

	/**
	 * The cached value of the '{@link #getPhaseError() <em>Phase Error</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPhaseError()
	 * @generated
	 * @ordered
	 */
	protected double phaseError = PHASE_ERROR_EDEFAULT;

	/**
	 * The default value of the '{@link #getGainError() <em>Gain Error</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGainError()
	 * @generated
	 * @ordered
	 */
	protected static final double GAIN_ERROR_EDEFAULT = ((Double)ModelFactory.eINSTANCE.createFromString(ModelPackage.eINSTANCE.getLevel(), "0 dB")).doubleValue();

	/**
	 * The cached value of the '{@link #getGainError() <em>Gain Error</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGainError()
	 * @generated
	 * @ordered
	 */
	protected double gainError = GAIN_ERROR_EDEFAULT;

	/**
	 * The default value of the '{@link #getFailureRate() <em>Failure Rate</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFailureRate()
	 * @generated
	 * @ordered
	 */
	protected static final double FAILURE_RATE_EDEFAULT = ((Double)ModelFactory.eINSTANCE.createFromString(ModelPackage.eINSTANCE.getNumber(), "0")).doubleValue();

	/**
	 * The cached value of the '{@link #getFailureRate() <em>Failure Rate</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFailureRate()
	 * @generated
	 * @ordered
	 */
	protected double failureRate = FAILURE_RATE_EDEFAULT;

	/**
	 * The default value of the '{@link #getMetrics() <em>Metrics</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMetrics()
	 * @generated
	 * @ordered
	 */
	protected static final String METRICS_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getMetrics() <em>Metrics</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMetrics()
	 * @generated
	 * @ordered
	 */
	protected String metrics = METRICS_EDEFAULT;

	/**
	 * The default value of the '{@link #isFindSkew() <em>Find Skew</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isFindSkew()
	 * @generated
	 * @ordered
	 */
	protected static final boolean FIND_SKEW_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isFindSkew() <em>Find Skew</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isFindSkew()
	 * @generated
	 * @ordered
	 */
	protected boolean findSkew = FIND_SKEW_EDEFAULT;

	/**
	 * The default value of the '{@link #getRequiredYield() <em>Required Yield</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRequiredYield()
	 * @generated
	 * @ordered
	 */
	protected static final double REQUIRED_YIELD_EDEFAULT = ((Double)ModelFactory.eINSTANCE.createFromString(ModelPackage.eINSTANCE.getNumber(), "0.95")).doubleValue();

	/**
	 * The cached value of the '{@link #getRequiredYield() <em>Required Yield</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRequiredYield()
	 * @generated
	 * @ordered
	 */
	protected double requiredYield = REQUIRED_YIELD_EDEFAULT;

	/**
	 * The cached value of the '{@link #getLimits() <em>Limits</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLimits()
	 * @generated
	 * @ordered
	 */
	protected EList<MetricLimit> limits;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ToleranceStudyImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.TOLERANCE_STUDY;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getTrials() {
		return trials;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTrials(int newTrials) {
		int oldTrials = trials;
		trials = newTrials;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.TOLERANCE_STUDY__TRIALS, oldTrials, trials));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public long getSeed() {
		return seed;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSeed(long newSeed) {
		long oldSeed = seed;
		seed = newSeed;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.TOLERANCE_STUDY__SEED, oldSeed, seed));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getPositionError() {
		return positionError;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPositionError(double newPositionError) {
		double oldPositionError = positionError;
		positionError = newPositionError;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.TOLERANCE_STUDY__POSITION_ERROR, oldPositionError, positionError));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getDelayError() {
		return delayError;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDelayError(double newDelayError) {
		double oldDelayError = delayError;
		delayError = newDelayError;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.TOLERANCE_STUDY__DELAY_ERROR, oldDelayError, delayError));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getPhaseError() {
		return phaseError;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPhaseError(double newPhaseError) {
		double oldPhaseError = phaseError;
		phaseError = newPhaseError;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.TOLERANCE_STUDY__PHASE_ERROR, oldPhaseError, phaseError));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getGainError() {
		return gainError;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setGainError(double newGainError) {
		double oldGainError = gainError;
		gainError = newGainError;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.TOLERANCE_STUDY__GAIN_ERROR, oldGainError, gainError));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getFailureRate() {
		return failureRate;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFailureRate(double newFailureRate) {
		double oldFailureRate = failureRate;
		failureRate = newFailureRate;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.TOLERANCE_STUDY__FAILURE_RATE, oldFailureRate, failureRate));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getMetrics() {
		return metrics;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMetrics(String newMetrics) {
		String oldMetrics = metrics;
		metrics = newMetrics;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.TOLERANCE_STUDY__METRICS, oldMetrics, metrics));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isFindSkew() {
		return findSkew;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFindSkew(boolean newFindSkew) {
		boolean oldFindSkew = findSkew;
		findSkew = newFindSkew;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.TOLERANCE_STUDY__FIND_SKEW, oldFindSkew, findSkew));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getRequiredYield() {
		return requiredYield;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRequiredYield(double newRequiredYield) {
		double oldRequiredYield = requiredYield;
		requiredYield = newRequiredYield;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.TOLERANCE_STUDY__REQUIRED_YIELD, oldRequiredYield, requiredYield));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<MetricLimit> getLimits() {
		if (limits == null) {
			limits = new EObjectContainmentEList<MetricLimit>(MetricLimit.class, this, ModelPackage.TOLERANCE_STUDY__LIMITS);
		}
		return limits;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ModelPackage.TOLERANCE_STUDY__LIMITS:
				return ((InternalEList<?>)getLimits()).basicRemove(otherEnd, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ModelPackage.TOLERANCE_STUDY__TRIALS:
				return getTrials();
			case ModelPackage.TOLERANCE_STUDY__SEED:
				return getSeed();
			case ModelPackage.TOLERANCE_STUDY__POSITION_ERROR:
				return getPositionError();
			case ModelPackage.TOLERANCE_STUDY__DELAY_ERROR:
				return getDelayError();
			case ModelPackage.TOLERANCE_STUDY__PHASE_ERROR:
				return getPhaseError();
			case ModelPackage.TOLERANCE_STUDY__GAIN_ERROR:
				return getGainError();
			case ModelPackage.TOLERANCE_STUDY__FAILURE_RATE:
				return getFailureRate();
			case ModelPackage.TOLERANCE_STUDY__METRICS:
				return getMetrics();
			case ModelPackage.TOLERANCE_STUDY__FIND_SKEW:
				return isFindSkew();
			case ModelPackage.TOLERANCE_STUDY__REQUIRED_YIELD:
				return getRequiredYield();
			case ModelPackage.TOLERANCE_STUDY__LIMITS:
				return getLimits();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case ModelPackage.TOLERANCE_STUDY__TRIALS:
				setTrials((Integer)newValue);
				return;
			case ModelPackage.TOLERANCE_STUDY__SEED:
				setSeed((Long)newValue);
				return;
			case ModelPackage.TOLERANCE_STUDY__POSITION_ERROR:
				setPositionError((Double)newValue);
				return;
			case ModelPackage.TOLERANCE_STUDY__DELAY_ERROR:
				setDelayError((Double)newValue);
				return;
			case ModelPackage.TOLERANCE_STUDY__PHASE_ERROR:
				setPhaseError((Double)newValue);
				return;
			case ModelPackage.TOLERANCE_STUDY__GAIN_ERROR:
				setGainError((Double)newValue);
				return;
			case ModelPackage.TOLERANCE_STUDY__FAILURE_RATE:
				setFailureRate((Double)newValue);
				return;
			case ModelPackage.TOLERANCE_STUDY__METRICS:
				setMetrics((String)newValue);
				return;
			case ModelPackage.TOLERANCE_STUDY__FIND_SKEW:
				setFindSkew((Boolean)newValue);
				return;
			case ModelPackage.TOLERANCE_STUDY__REQUIRED_YIELD:
				setRequiredYield((Double)newValue);
				return;
			case ModelPackage.TOLERANCE_STUDY__LIMITS:
				getLimits().clear();
				getLimits().addAll((Collection<? extends MetricLimit>)newValue);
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
			case ModelPackage.TOLERANCE_STUDY__TRIALS:
				setTrials(TRIALS_EDEFAULT);
				return;
			case ModelPackage.TOLERANCE_STUDY__SEED:
				setSeed(SEED_EDEFAULT);
				return;
			case ModelPackage.TOLERANCE_STUDY__POSITION_ERROR:
				setPositionError(POSITION_ERROR_EDEFAULT);
				return;
			case ModelPackage.TOLERANCE_STUDY__DELAY_ERROR:
				setDelayError(DELAY_ERROR_EDEFAULT);
				return;
			case ModelPackage.TOLERANCE_STUDY__PHASE_ERROR:
				setPhaseError(PHASE_ERROR_EDEFAULT);
				return;
			case ModelPackage.TOLERANCE_STUDY__GAIN_ERROR:
				setGainError(GAIN_ERROR_EDEFAULT);
				return;
			case ModelPackage.TOLERANCE_STUDY__FAILURE_RATE:
				setFailureRate(FAILURE_RATE_EDEFAULT);
				return;
			case ModelPackage.TOLERANCE_STUDY__METRICS:
				setMetrics(METRICS_EDEFAULT);
				return;
			case ModelPackage.TOLERANCE_STUDY__FIND_SKEW:
				setFindSkew(FIND_SKEW_EDEFAULT);
				return;
			case ModelPackage.TOLERANCE_STUDY__REQUIRED_YIELD:
				setRequiredYield(REQUIRED_YIELD_EDEFAULT);
				return;
			case ModelPackage.TOLERANCE_STUDY__LIMITS:
				getLimits().clear();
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
			case ModelPackage.TOLERANCE_STUDY__TRIALS:
				return trials != TRIALS_EDEFAULT;
			case ModelPackage.TOLERANCE_STUDY__SEED:
				return seed != SEED_EDEFAULT;
			case ModelPackage.TOLERANCE_STUDY__POSITION_ERROR:
				return positionError != POSITION_ERROR_EDEFAULT;
			case ModelPackage.TOLERANCE_STUDY__DELAY_ERROR:
				return delayError != DELAY_ERROR_EDEFAULT;
			case ModelPackage.TOLERANCE_STUDY__PHASE_ERROR:
				return phaseError != PHASE_ERROR_EDEFAULT;
			case ModelPackage.TOLERANCE_STUDY__GAIN_ERROR:
				return gainError != GAIN_ERROR_EDEFAULT;
			case ModelPackage.TOLERANCE_STUDY__FAILURE_RATE:
				return failureRate != FAILURE_RATE_EDEFAULT;
			case ModelPackage.TOLERANCE_STUDY__METRICS:
				return METRICS_EDEFAULT == null ? metrics != null : !METRICS_EDEFAULT.equals(metrics);
			case ModelPackage.TOLERANCE_STUDY__FIND_SKEW:
				return findSkew != FIND_SKEW_EDEFAULT;
			case ModelPackage.TOLERANCE_STUDY__REQUIRED_YIELD:
				return requiredYield != REQUIRED_YIELD_EDEFAULT;
			case ModelPackage.TOLERANCE_STUDY__LIMITS:
				return limits != null && !limits.isEmpty();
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
		result.append(" (trials: ");
		result.append(trials);
		result.append(", seed: ");
		result.append(seed);
		result.append(", positionError: ");
		result.append(positionError);
		result.append(", delayError: ");
		result.append(delayError);
		result.append(", phaseError: ");
		result.append(phaseError);
		result.append(", gainError: ");
		result.append(gainError);
		result.append(", failureRate: ");
		result.append(failureRate);
		result.append(", metrics: ");
		result.append(metrics);
		result.append(", findSkew: ");
		result.append(findSkew);
		result.append(", requiredYield: ");
		result.append(requiredYield);
		result.append(')');
		return result.toString();
	}

} //ToleranceStudyImpl
