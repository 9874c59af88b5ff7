/**
 */
package org.pulsearray.model.impl;

import org.eclipse.emf.ecore.EClass;

import org.pulsearray.model.GaussianMonocycle;
import org.pulsearray.model.ModelPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Gaussian Monocycle</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public class GaussianMonocycleImpl extends GaussianPulseImpl implements GaussianMonocycle {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected GaussianMonocycleImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.GAUSSIAN_MONOCYCLE;
	}

} //GaussianMonocycleImpl
