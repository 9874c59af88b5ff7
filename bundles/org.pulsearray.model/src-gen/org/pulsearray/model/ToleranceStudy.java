/**
 */
package org.pulsearray.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Tolerance Study</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Monte Carlo trials with independent errors on every element.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.ToleranceStudy#getTrials <em>Trials</em>}</li>
 *   <li>{@link org.pulsearray.model.ToleranceStudy#getSeed <em>Seed</em>}</li>
 *   <li>{@link org.pulsearray.model.ToleranceStudy#getPositionError <em>Position Error</em>}</li>
 *   <li>{@link org.pulsearray.model.ToleranceStudy#getDelayError <em>Delay Error</em>}</li>
 *   <li>{@link org.pulsearray.model.ToleranceStudy#getPhaseError <em>Phase Error</em>}</li>
 *   <li>{@link org.pulsearray.model.ToleranceStudy#getGainError <em>Gain Error</em>}</li>
 *   <li>{@link org.pulsearray.model.ToleranceStudy#getFailureRate <em>Failure Rate</em>}</li>
 *   <li>{@link org.pulsearray.model.ToleranceStudy#getMetrics <em>Metrics</em>}</li>
 *   <li>{@link org.pulsearray.model.ToleranceStudy#isFindSkew <em>Find Skew</em>}</li>
 *   <li>{@link org.pulsearray.model.ToleranceStudy#getRequiredYield <em>Required Yield</em>}</li>
 *   <li>{@link org.pulsearray.model.ToleranceStudy#getLimits <em>Limits</em>}</li>
 * </ul>
 *
 * @see org.pulsearray.model.ModelPackage#getToleranceStudy()
 * @generated
 */
public interface ToleranceStudy extends Study {
	/**
	 * Returns the value of the '<em><b>Trials</b></em>' attribute.
	 * The default value is <code>"200"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Trials</em>' attribute.
	 * @see #setTrials(int)
	 * @see org.pulsearray.model.ModelPackage#getToleranceStudy_Trials()
	 * @generated
	 */
	int getTrials();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.ToleranceStudy#getTrials <em>Trials</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Trials</em>' attribute.
	 * @see #getTrials()
	 * @generated
	 */
	void setTrials(int value);

	/**
	 * Returns the value of the '<em><b>Seed</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Seed</em>' attribute.
	 * @see #setSeed(long)
	 * @see org.pulsearray.model.ModelPackage#getToleranceStudy_Seed()
	 * @generated
	 */
	long getSeed();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.ToleranceStudy#getSeed <em>Seed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Seed</em>' attribute.
	 * @see #getSeed()
	 * @generated
	 */
	void setSeed(long value);

	/**
	 * Returns the value of the '<em><b>Position Error</b></em>' attribute.
	 * The default value is <code>"0 mm"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Standard deviation along each axis.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Position Error</em>' attribute.
	 * @see #setPositionError(double)
	 * @see org.pulsearray.model.ModelPackage#getToleranceStudy_PositionError()
	 * @generated
	 */
	double getPositionError();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.ToleranceStudy#getPositionError <em>Position Error</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Position Error</em>' attribute.
	 * @see #getPositionError()
	 * @generated
	 */
	void setPositionError(double value);

	/**
	 * Returns the value of the '<em><b>Delay Error</b></em>' attribute.
	 * The default value is <code>"5 ps"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Standard deviation.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Delay Error</em>' attribute.
	 * @see #setDelayError(double)
	 * @see org.pulsearray.model.ModelPackage#getToleranceStudy_DelayError()
	 * @generated
	 */
	double getDelayError();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.ToleranceStudy#getDelayError <em>Delay Error</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Delay Error</em>' attribute.
	 * @see #getDelayError()
	 * @generated
	 */
	void setDelayError(double value);

	/**
	 * Returns the value of the '<em><b>Phase Error</b></em>' attribute.
	 * The default value is <code>"0 deg"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Standard deviation.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Phase Error</em>' attribute.
	 * @see #setPhaseError(double)
	 * @see org.pulsearray.model.ModelPackage#getToleranceStudy_PhaseError()
	 * @generated
	 */
	double getPhaseError();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.ToleranceStudy#getPhaseError <em>Phase Error</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Phase Error</em>' attribute.
	 * @see #getPhaseError()
	 * @generated
	 */
	void setPhaseError(double value);

	/**
	 * Returns the value of the '<em><b>Gain Error</b></em>' attribute.
	 * The default value is <code>"0 dB"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Standard deviation.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Gain Error</em>' attribute.
	 * @see #setGainError(double)
	 * @see org.pulsearray.model.ModelPackage#getToleranceStudy_GainError()
	 * @generated
	 */
	double getGainError();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.ToleranceStudy#getGainError <em>Gain Error</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Gain Error</em>' attribute.
	 * @see #getGainError()
	 * @generated
	 */
	void setGainError(double value);

	/**
	 * Returns the value of the '<em><b>Failure Rate</b></em>' attribute.
	 * The default value is <code>"0"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The chance that an element is dead.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Failure Rate</em>' attribute.
	 * @see #setFailureRate(double)
	 * @see org.pulsearray.model.ModelPackage#getToleranceStudy_FailureRate()
	 * @generated
	 */
	double getFailureRate();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.ToleranceStudy#getFailureRate <em>Failure Rate</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Failure Rate</em>' attribute.
	 * @see #getFailureRate()
	 * @generated
	 */
	void setFailureRate(double value);

	/**
	 * Returns the value of the '<em><b>Metrics</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The keys of the metrics to measure, separated by spaces; empty: all.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Metrics</em>' attribute.
	 * @see #setMetrics(String)
	 * @see org.pulsearray.model.ModelPackage#getToleranceStudy_Metrics()
	 * @generated
	 */
	String getMetrics();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.ToleranceStudy#getMetrics <em>Metrics</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Metrics</em>' attribute.
	 * @see #getMetrics()
	 * @generated
	 */
	void setMetrics(String value);

	/**
	 * Returns the value of the '<em><b>Find Skew</b></em>' attribute.
	 * The default value is <code>"false"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Also finds the largest delay error that keeps the required yield.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Find Skew</em>' attribute.
	 * @see #setFindSkew(boolean)
	 * @see org.pulsearray.model.ModelPackage#getToleranceStudy_FindSkew()
	 * @generated
	 */
	boolean isFindSkew();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.ToleranceStudy#isFindSkew <em>Find Skew</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Find Skew</em>' attribute.
	 * @see #isFindSkew()
	 * @generated
	 */
	void setFindSkew(boolean value);

	/**
	 * Returns the value of the '<em><b>Required Yield</b></em>' attribute.
	 * The default value is <code>"0.95"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The share of arrays that must meet the limits.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Required Yield</em>' attribute.
	 * @see #setRequiredYield(double)
	 * @see org.pulsearray.model.ModelPackage#getToleranceStudy_RequiredYield()
	 * @generated
	 */
	double getRequiredYield();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.ToleranceStudy#getRequiredYield <em>Required Yield</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Required Yield</em>' attribute.
	 * @see #getRequiredYield()
	 * @generated
	 */
	void setRequiredYield(double value);

	/**
	 * Returns the value of the '<em><b>Limits</b></em>' containment reference list.
	 * The list contents are of type {@link org.pulsearray.model.MetricLimit}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Limits</em>' containment reference list.
	 * @see org.pulsearray.model.ModelPackage#getToleranceStudy_Limits()
	 * @generated
	 */
	EList<MetricLimit> getLimits();

} // ToleranceStudy
